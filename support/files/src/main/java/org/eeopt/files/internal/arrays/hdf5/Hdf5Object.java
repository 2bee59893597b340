package org.eeopt.files.internal.arrays.hdf5;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A group, a dataset or a named datatype, with its attributes and links. */
public final class Hdf5Object {
    /** The address of a soft or external link's target. */
    public static final long SYMBOLIC = Structure.NONE;

    private final Hdf5File file;
    private final long address;
    private final Header header;
    private @Nullable Map<String, Attribute> attributes;

    private record Attribute(Structure type, Structure value) {}

    Hdf5Object(Hdf5File file, long address) {
        this.file = file;
        this.address = address;
        header = new Header(file, address);
    }

    /** Returns the address, which identifies the object. */
    public long address() {
        return address;
    }

    /** Returns whether this is a group. */
    public boolean isGroup() {
        return header.has(Header.SYMBOL_TABLE) || header.has(Header.LINK_INFO);
    }

    /** Returns whether this is only a name for a datatype. */
    public boolean isDatatype() {
        return header.has(Header.DATATYPE) && !header.has(Header.DATASPACE) && !header.has(Header.LAYOUT);
    }

    /** Reads the shape and the type of this dataset. */
    public Hdf5Dataset dataset() {
        return new Hdf5Dataset(file, header);
    }

    /** Returns the addresses of a group's members, by name. */
    public SortedMap<String, Long> links() {
        SortedMap<String, Long> links = new TreeMap<>();
        Structure table = header.find(Header.SYMBOL_TABLE);
        if (table != null) {
            addSymbols(table, links);
        }
        header.all(Header.LINK).forEach(link -> addLink(link, links));
        Structure info = header.find(Header.LINK_INFO);
        if (info != null) {
            info.skip((info.skip(1).u8() & 1) == 0 ? 0 : 8);
            forEachInHeap(info, true, link -> addLink(link, links));
        }
        return links;
    }

    private void addSymbols(Structure table, Map<String, Long> links) {
        long tree = table.address();
        Structure heap = file.read(table.address(), 8 + 2L * file.lengthSize() + file.addressSize())
                .signed("HEAP");
        long size = heap.skip(4).length();
        Structure names = file.read(heap.skip(file.lengthSize()).address(), size);
        int entrySize = file.lengthSize() + file.addressSize() + 24;
        BTrees.walk1(file, tree, file.lengthSize(), (key, node) -> {
            int count = file.read(node, 8).signed("SNOD").skip(2).u16();
            Structure entries = file.read(node + 8, (long) count * entrySize);
            for (int i = 0; i < count; i++) {
                Structure entry = entries.take(entrySize);
                String name = names.copy().skip(entry.length()).terminated(1);
                long target = entry.address();
                links.put(name, entry.u32() == 2 ? SYMBOLIC : target);
            }
        });
    }

    private static void addLink(Structure link, Map<String, Long> links) {
        int flags = link.skip(1).u8();
        boolean hard = (flags & 8) == 0 || link.u8() == 0;
        link.skip(((flags & 4) == 0 ? 0 : 8) + ((flags & 16) == 0 ? 0 : 1));
        String name = link.text(link.number(1 << (flags & 3)));
        links.put(name, hard ? link.address() : SYMBOLIC);
    }

    /** Visits the links or attributes that are too many for a header. No attribute that we look for is large. */
    private void forEachInHeap(Structure info, boolean links, Consumer<Structure> visitor) {
        long start = info.address();
        if (start != Structure.NONE) {
            FractalHeap heap = new FractalHeap(file, start);
            BTrees.walk2(file, info.address(), entry -> {
                if (links || FractalHeap.isManaged(entry)) {
                    visitor.accept(heap.get(entry.skip(links ? 4 : 0)));
                }
            });
        }
    }

    /** Returns whether there is an attribute of this name. */
    public boolean has(String attribute) {
        return attributes().containsKey(attribute);
    }

    /** Returns the text of an attribute, which is empty if it is missing or of another type. */
    public String text(String attribute) {
        Attribute found = attributes().get(attribute);
        return found == null
                ? ""
                : Hdf5Type.read(found.type().copy()).text(file, found.value().copy());
    }

    private Map<String, Attribute> attributes() {
        if (attributes == null) {
            Map<String, Attribute> found = new HashMap<>();
            header.all(Header.ATTRIBUTE).forEach(message -> addAttribute(message, found));
            Structure info = header.find(Header.ATTRIBUTE_INFO);
            if (info != null) {
                info.skip((info.skip(1).u8() & 1) == 0 ? 0 : 2);
                forEachInHeap(info, false, message -> addAttribute(message, found));
            }
            attributes = found;
        }
        return attributes;
    }

    private static void addAttribute(Structure message, Map<String, Attribute> found) {
        int version = message.u8();
        int unit = version == 1 ? 8 : 1;
        long nameSize = Structure.padded(message.skip(1).u16(), unit);
        long typeSize = Structure.padded(message.u16(), unit);
        long spaceSize = Structure.padded(message.u16(), unit);
        String name = message.skip(version >= 3 ? 1 : 0).text(nameSize);
        found.put(name, new Attribute(message.take(typeSize), message.skip(spaceSize)));
    }
}
