package org.eeopt.files.internal.arrays.hdf5;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object's header, of version 1 or 2, split into messages that are not yet interpreted. */
final class Header {
    static final int DATASPACE = 1;
    static final int LINK_INFO = 2;
    static final int DATATYPE = 3;
    static final int FILL_VALUE = 5;
    static final int LINK = 6;
    static final int EXTERNAL_FILES = 7;
    static final int LAYOUT = 8;
    static final int FILTERS = 11;
    static final int ATTRIBUTE = 12;
    static final int SYMBOL_TABLE = 17;
    static final int ATTRIBUTE_INFO = 21;
    private static final int CONTINUATION = 16;
    private static final int MOST_MESSAGES = 1 << 17;

    private final Hdf5File file;
    private final List<Message> messages = new ArrayList<>();

    private record Message(int type, boolean shared, Structure body) {}

    Header(Hdf5File file, long address) {
        this.file = file;
        Structure start = file.read(address, 6);
        boolean old = start.copy().u8() == 1;
        int flags = old ? 0 : start.signed("OHDR").skip(1).u8();
        Queue<Structure> blocks = new ArrayDeque<>();
        if (old) {
            blocks.add(file.read(address + 16, file.read(address + 8, 4).u32()));
        } else {
            int timesAndLimits = ((flags & 32) == 0 ? 0 : 16) + ((flags & 16) == 0 ? 0 : 4);
            int width = 1 << (flags & 3);
            long length = file.read(address + 6 + timesAndLimits, width).number(width);
            int prefix = 6 + timesAndLimits + width;
            blocks.add(file.read(address, prefix + length + Structure.CHECKSUM)
                    .checked()
                    .skip(prefix));
        }
        int padding = old ? 3 : (flags & 4) == 0 ? 0 : 2;
        int typeSize = old ? 2 : 1;
        Set<Long> seen = new HashSet<>();
        while (!blocks.isEmpty()) {
            Structure block = blocks.remove();
            while (block.remaining() >= typeSize + 3 + padding) {
                int type = (int) block.number(typeSize);
                int length = block.u16();
                boolean shared = (block.u8() & 2) != 0;
                Structure body = block.skip(padding).take(length);
                if (type == CONTINUATION) {
                    long next = body.address();
                    Hdf5Exception.require(seen.add(next), "a header continues in a circle");
                    Structure more = file.read(next, body.length());
                    blocks.add(old ? more : more.signed("OCHK").checked());
                } else if (type != 0) {
                    Hdf5Exception.require(messages.size() < MOST_MESSAGES, "a header has too many messages");
                    messages.add(new Message(type, shared, body));
                }
            }
        }
    }

    boolean has(int type) {
        return messages.stream().anyMatch(message -> message.type() == type);
    }

    List<Structure> all(int type) {
        return messages.stream()
                .filter(message -> message.type() == type)
                .map(message -> message.shared()
                        ? shared(type, message.body().copy())
                        : message.body().copy())
                .toList();
    }

    @Nullable
    Structure find(int type) {
        return all(type).stream().findFirst().orElse(null);
    }

    Structure get(int type) {
        return all(type).stream().findFirst().orElseThrow(Header::incomplete);
    }

    /** Follows a pointer to another object's message, as to a named datatype. */
    private Structure shared(int type, Structure pointer) {
        int version = pointer.u8();
        if (pointer.u8() == 1 && version == 3) {
            throw new Hdf5Exception("stored with a table of shared messages, which is not read");
        }
        long address = pointer.skip(version == 1 ? 6 + file.lengthSize() : 0).address();
        return new Header(file, address)
                .messages.stream()
                        .filter(message -> message.type() == type && !message.shared())
                        .findFirst()
                        .orElseThrow(Header::incomplete)
                        .body();
    }

    private static Hdf5Exception incomplete() {
        return Hdf5Exception.damaged("a header lacks a message that it needs");
    }
}
