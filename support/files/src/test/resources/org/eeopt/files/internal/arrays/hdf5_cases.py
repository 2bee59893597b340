"""Writes HDF5 files of every layout into a folder, with what a reader must make of each dataset.

A line of cases.tsv has a FILE:name, and then either a shape and 1 or 2 for real or complex, or "refused" and words of
the cause. numbers.f8 has the numbers of all cases in turn, the real parts before the imaginary. They are the numbers
that h5py was given.
"""
import ctypes
import itertools
import math
import sys
import zlib
from pathlib import Path
from typing import Any, BinaryIO, TextIO

import h5py
import numpy as np

Shape = tuple[int, ...]
Options = dict[str, Any]

SHAPE = (3, 4, 5)
VERSIONS = ["earliest", "v108", "v110"] + (["latest"] if h5py.version.hdf5_version_tuple >= (1, 12) else [])
MAXIMA = [SHAPE, (7, 4, 5), (3, 9, 5), (4, 7, 11), (None, 4, 5), (None, 9, 8), (5, None, 8), (3, 4, None), (6, 7, None),
          (None, 6, None), (None, None, None)]
CHUNKS = [SHAPE, (1, 4, 5), (3, 4, 1), (2, 3, 2)]
FILTERS: dict[str, Options] = {
    "plain": {},
    "gzip": {"compression": "gzip"},
    "lzf": {"compression": "lzf"},
    "summed": {"fletcher32": True},
    "all": {"compression": "gzip", "shuffle": True, "fletcher32": True},
}
TYPES = ["<f8", ">f4", "<c16", "?", "(2,)<i2"]
MORE_TYPES = [">f8", "<f4", "<f2", ">f2", "<c8", ">c16", "i1", "u1", ">i2", "<u2", "<i4", ">u4", ">i8", "<u8",
              "(2,3)<f8", "(2,)<c8", "(3,)?"]
RANDOM = np.random.default_rng(1)


def numbers(shape: Shape, dtype: Any) -> Any:
    """Returns random entries for this shape and type, with the axes of an array datatype last."""
    kind = np.dtype(dtype)
    size, base = shape + kind.shape, kind.base
    if base.kind in "iu":
        low, high = max(np.iinfo(base).min, -2**52), min(np.iinfo(base).max, 2**52)
        return RANDOM.integers(low, high, size).astype(base)
    values = RANDOM.integers(-400, 400, size) / 8
    if base.kind == "c":
        values = values + 1j * RANDOM.integers(-400, 400, size)
    return (values > 0 if base.kind == "b" else values).astype(base)


def creation(early: bool = False) -> Any:
    properties = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    if early:
        properties.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
    return properties


class Cases:
    def __init__(self, folder: Path, table: TextIO, doubles: BinaryIO) -> None:
        self.folder, self.table, self.doubles = folder, table, doubles

    def file(self, name: str, version: str, **options: Any) -> Any:
        return h5py.File(self.folder / f"{version}-{name}.h5", "w", libver=version, **options)

    def expect(self, dataset: Any, values: Any) -> None:
        parts = [values.real, values.imag] if np.iscomplexobj(values) else [values]
        print(f"{dataset.file.filename}:{dataset.name}", list(values.shape), len(parts), sep="\t", file=self.table)
        for part in parts:
            self.doubles.write(np.asarray(part, ">f8").tobytes())

    def refuse(self, file: Any, name: str, cause: str) -> None:
        print(f"{file.filename}:{name}", "refused", cause, sep="\t", file=self.table)

    def add(self, group: Any, name: str, shape: Shape = SHAPE, dtype: Any = "<f8", **options: Any) -> None:
        values = numbers(shape, dtype)
        dataset = group.create_dataset(name, shape, np.dtype(dtype), **options)
        dataset[...] = values
        self.expect(dataset, values)


def product(cases: Cases, version: str) -> None:
    for (label, options), dtype, early, chunks in itertools.product(FILTERS.items(), TYPES, (False, True), CHUNKS):
        with cases.file(f"{label}-{TYPES.index(dtype)}-{early}-{chunks}", version) as file:
            for maximum in MAXIMA:
                cases.add(file, str(maximum), SHAPE, dtype, maxshape=maximum, chunks=chunks, dcpl=creation(early),
                          **options)


def types(cases: Cases, version: str) -> None:
    with cases.file("types", version) as file:
        for dtype in TYPES + MORE_TYPES:
            compact = creation()
            compact.set_layout(h5py.h5d.COMPACT)
            cases.add(file, f"contiguous {dtype}", SHAPE, dtype)
            cases.add(file, f"compact {dtype}", SHAPE, dtype, dcpl=compact)
            cases.add(file, f"scalar {dtype}", (), dtype)
            cases.add(file, f"chunked {dtype}", SHAPE, dtype, chunks=(2, 3, 2), maxshape=(4, None, 9), shuffle=True,
                      compression="lzf", fletcher32=True)
        values = numbers(SHAPE, "c16")
        file["type"] = values.dtype
        cases.expect(file.create_dataset("named", data=values, dtype=file["type"]), values)
        if version == "latest" and h5py.version.hdf5_version_tuple >= (2, 0, 0):
            for name in ("F64LE", "F32BE"):
                native = getattr(h5py.h5t, f"COMPLEX_IEEE_{name}")
                dataset = h5py.Dataset(h5py.h5d.create(file.id, name.encode(), native, h5py.h5s.create_simple(SHAPE)))
                dataset.id.write(h5py.h5s.ALL, h5py.h5s.ALL, values, h5py.h5t.NATIVE_DOUBLE_COMPLEX)
                cases.expect(dataset, values)


def resized(cases: Cases, version: str) -> None:
    with cases.file("resized", version) as file:
        for maximum, label in itertools.product(MAXIMA[1:], ("plain", "all")):
            options: Options = {"maxshape": maximum, "chunks": (2, 3, 2), **FILTERS[label]}
            values = numbers(tuple(length or 9 for length in maximum), "f8")
            shrunk = file.create_dataset(f"shrunk {maximum} {label}", data=values, **options)
            shrunk.resize((2, 4, 3))
            cases.expect(shrunk, values[:2, :4, :3])
            grown = file.create_dataset(f"grown {maximum} {label}", data=values[:1, :1, :1], **options)
            grown.resize(values.shape)
            grown[...] = values
            cases.expect(grown, values)
            filled = file.create_dataset(f"filled {maximum} {label}", SHAPE, "f8", fillvalue=2.5, **options)
            expected = np.full(SHAPE, 2.5)
            filled[2, 1:, 3] = expected[2, 1:, 3] = values[2, 1:4, 3]
            cases.expect(filled, expected)
            file.create_dataset(f"partial {maximum} {label}", SHAPE, "f8", **options)[:2] = 1
            cases.refuse(file, f"partial {maximum} {label}",
                         "6 of its 12 chunks were never written, the first at [2, 0, 0]")


def large_indexes(cases: Cases, version: str) -> None:
    """B-trees of three levels, pages of both arrays, and secondary blocks. Some pages are never written."""
    with cases.file("indexes", version) as file:
        for maximum, label in itertools.product([(70, 90), (80, 95), (75, None), (None, None)], ("plain", "gzip")):
            cases.add(file, f"{maximum} {label}", (70, 90), "i2", maxshape=maximum, chunks=(1, 1), **FILTERS[label])
        for longest, label in itertools.product((150_000, None), ("plain", "gzip")):
            values = np.full((2, 140_000), 7, "i2")
            sparse = file.create_dataset(f"sparse {longest} {label}", values.shape, "i2", maxshape=(2, longest),
                                         chunks=(1, 1), fillvalue=7, **FILTERS[label])
            for column in RANDOM.integers(0, values.shape[1], 150):
                sparse[:, column] = values[:, column] = numbers((2,), "i2")
            cases.expect(sparse, values)


def skipped_filters(cases: Cases, version: str) -> None:
    with cases.file("masks", version) as file:
        for maximum, shape in [((2, 6), (2, 6)), ((8, 6), (8, 6)), ((None, 6), (8, 6)), ((None, None), (8, 6))]:
            values = numbers(shape, "f8")
            dataset = file.create_dataset(f"masks {maximum}", shape, "f8", maxshape=maximum, chunks=(2, 6),
                                          shuffle=True, compression="gzip")
            for row in range(0, shape[0], 2):
                mask = (row // 2 + 1) % 4
                chunk = values[row:row + 2].view("u1").reshape(-1, 8)
                stored = chunk.tobytes() if mask & 1 else chunk.T.tobytes()
                dataset.id.write_direct_chunk((row, 0), stored if mask & 2 else zlib.compress(stored), mask)
            del dataset
            cases.expect(file[f"masks {maximum}"], values)
        cases.add(file, "incompressible", (50, 8), "i1", chunks=(1, 8), compression="lzf")
        if version in ("v110", "latest"):
            for edges in MAXIMA:
                properties = creation()
                properties.set_chunk((2, 2, 2))
                # h5py does not wrap H5Pset_chunk_opts. Its flag 2 leaves the partial chunks unfiltered.
                assert ctypes.CDLL(h5py.h5p.__file__).H5Pset_chunk_opts(ctypes.c_int64(properties.id), 2) >= 0
                properties.set_deflate(4)
                space = h5py.h5s.create_simple(SHAPE, tuple(length or h5py.h5s.UNLIMITED for length in edges))
                name = f"edges {edges}".encode()
                dataset = h5py.Dataset(h5py.h5d.create(file.id, name, h5py.h5t.IEEE_F64LE, space, properties))
                dataset[...] = values = numbers(SHAPE, "f8")
                cases.expect(dataset, values)


def containers(cases: Cases, version: str) -> None:
    settings: list[Options] = [{"userblock_size": 512}, {"userblock_size": 65536}, {"track_order": True},
                               {"fs_strategy": "page", "fs_persist": True}]
    for number, options in enumerate(settings):
        with cases.file(f"container{number}", version, **options) as file:
            cases.add(file, "contiguous")
            cases.add(file, "a/b/größe", maxshape=(3, 4, None), chunks=(2, 2, 2), compression="gzip")
            for target, count in itertools.product((file, file["contiguous"]), range(40)):
                target.attrs[f"note {count}"] = [1j, "text", np.longdouble(1), np.ones(900)][count % 4]
    with cases.file("crowded", version) as file:
        # So many long names nest the blocks of the group's heap.
        for count in range(3000):
            file[f"{count:0250}"] = h5py.SoftLink("/nowhere")
            if count % 1499 == 0:
                cases.add(file, f"G{count}")
    for size in (4, 8):
        properties = h5py.h5p.create(h5py.h5p.FILE_CREATE)
        properties.set_sizes(size, 4 if version == "earliest" else 8)
        access = h5py.h5p.create(h5py.h5p.FILE_ACCESS)
        access.set_libver_bounds(getattr(h5py.h5f, f"LIBVER_{version.upper().replace('108', '18')}"),
                                 h5py.h5f.LIBVER_LATEST)
        path = bytes(cases.folder / f"{version}-sizes{size}.h5")
        with h5py.File(h5py.h5f.create(path, fcpl=properties, fapl=access)) as file:
            for maximum in MAXIMA:
                cases.add(file, f"a/{maximum}", maxshape=maximum, chunks=(2, 3, 2), compression="gzip")


def refusals(cases: Cases, version: str) -> None:
    with cases.file("refusals", version) as file:
        values = numbers(SHAPE, "f8")
        file["text"], file["link"], file["nothing"] = "text", h5py.SoftLink("/G"), h5py.Empty("f8")
        file["elsewhere"], file["fields"] = h5py.ExternalLink("other.h5", "G"), np.zeros(3, "f8,i4,f4")
        file["axes"] = np.ones((1,) * 9)
        file.create_dataset("ragged", (2,), h5py.vlen_dtype("f8"))
        file.create_dataset("labels", (2,), h5py.enum_dtype({"near": 0, "far": 1}))
        file.create_dataset("scaled", data=values, scaleoffset=3)
        file.create_dataset("unwritten", SHAPE, "f8", chunks=True)
        file.create_dataset("huge", (10**6, 10**3), "f8", chunks=(1, 10), fillvalue=1)[0, 0] = 2
        file.create_dataset("long", (2**40,), "f8", chunks=(10,))
        file.create_dataset("outside", SHAPE, "f8", external=[("raw", 0, 8 * math.prod(SHAPE))])
        cases.add(file, "G")
        causes = {"text": "is text", "link": "a link", "elsewhere": "a link", "nothing": "is empty", "axes": "9 axes",
                  "fields": "named fields", "ragged": "variable length", "labels": "enumeration", "huge": "2 GiB",
                  "scaled": "scaleoffset", "unwritten": "no numbers were written", "long": "limit",
                  "outside": "external"}
        if np.dtype(np.longdouble).itemsize > 8:
            file["extended"], file["complex extended"] = values.astype(np.longdouble), values.astype(np.clongdouble)
            causes |= {"extended": "long double", "complex extended": "long double"}
        if "szip" in h5py.filters.encode:
            file.create_dataset("szip", data=np.ones((40, 40)), compression="szip")
            causes["szip"] = "szip"
        layout = h5py.VirtualLayout(SHAPE, "f8")
        layout[...] = h5py.VirtualSource(file["G"])
        file.create_virtual_dataset("virtual", layout)
        for name, cause in (causes | {"virtual": "a virtual dataset"}).items():
            cases.refuse(file, name, cause)


def main(folder: Path) -> None:
    with open(folder / "cases.tsv", "w", encoding="utf-8") as table, open(folder / "numbers.f8", "wb") as doubles:
        for version in VERSIONS:
            for write in (product, types, resized, large_indexes, skipped_filters, containers, refusals):
                write(Cases(folder, table, doubles), version)
    print("HDF5", h5py.version.hdf5_version)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
