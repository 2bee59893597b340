"""Writes plugins.h5 with h5py and hdf5plugin. Run it here. Entry i of each vector is i squared, modulo 7."""
import h5py
import hdf5plugin
import numpy as np

FILTERS = {
    "lz4": hdf5plugin.LZ4(nbytes=128),
    "bitshuffle": hdf5plugin.Bitshuffle(nelems=32, cname="none"),
    "bitshuffle-lz4": hdf5plugin.Bitshuffle(nelems=32),
}
with h5py.File("plugins.h5", "w", libver="v110") as f:
    for name, options in FILTERS.items():
        f.create_dataset(name, data=np.arange(106.0) ** 2 % 7, chunks=(85,), **options)
