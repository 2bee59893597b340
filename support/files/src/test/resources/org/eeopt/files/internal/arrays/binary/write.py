"""Writes this folder's files with SciPy, h5py and Octave. Run it here.

Entry (a, b, c) of every 2 x 3 x 5 array is 100a + 10b + c, with half of that, negated, as any imaginary part.
Only MATLAB writes MAT 7.3, so imitated73.mat copies its layout with h5py.
"""
import subprocess

import h5py
import numpy as np
import scipy.io
import scipy.sparse

G = np.fromfunction(lambda a, b, c: 100 * a + 10 * b + c, (2, 3, 5))
H = G - 0.5j * G
sparse = np.array([[0, 2.0, 0], [3, 0, 4]])
many = dict(G=G, H=H, F=G.astype("f4"), U=G.astype("u1"), run={"inner": {"G": G}, "note": "text"},
            S=scipy.sparse.csc_matrix(sparse), C=np.array([G, "x"], dtype=object), E=np.zeros((0, 0)))
scipy.io.savemat("scipy5.mat", many)
scipy.io.savemat("scipy7.mat", many, do_compression=True)
scipy.io.savemat("alone.mat", dict(G=G, noise=0.1, note="text"), do_compression=True)

with h5py.File("h5py.h5", "w") as f:
    f["run/inner/G"], f["H"], f["big"], f["F"], f["U"] = G, H, G.astype(">f4"), G.astype("f2"), G.astype(">u8")
    f.create_dataset("gzip", data=H.astype("c8"), chunks=(1, 2, 3), compression="gzip", shuffle=True)
    f.create_dataset("summed", data=G, fletcher32=True)
    f.create_dataset("huge", (10**6, 10**3, 10**3), "f8", chunks=(1, 10, 10))
    f.create_dataset("unwritten", (2, 2), "f8")
    f["run/circle"] = f["run"]
with h5py.File("alone.h5", "w", libver="latest") as f:
    f.create_dataset("G", data=G.astype("i2"), chunks=(2, 2, 2), compression="lzf")
    f["noise"], f["note"] = 0.1, "text"

with h5py.File("imitated73.mat", "w", userblock_size=512) as f:
    def put(name, data, kind, **options):
        f.create_dataset(name, data=data.T, **options).attrs["MATLAB_class"] = np.bytes_(kind)
    put("G", G, "double")
    put("H", np.rec.fromarrays([H.real, H.imag], names="real,imag"), "double", chunks=(2, 2, 1), compression="gzip")
    f.create_group("run").attrs["MATLAB_class"] = np.bytes_("struct")
    put("run/G", G.astype("f4"), "single")
    put("note", np.array([[104, 105]], "u2"), "char")
    put("E", np.array([0, 0], "u8"), "double")
    f["E"].attrs["MATLAB_empty"] = np.uint8(1)
with open("imitated73.mat", "r+b") as f:
    f.write(b"MATLAB 7.3 MAT-file, imitated with h5py".ljust(124) + b"\0\2IM")

subprocess.run(["octave", "-q", "--eval", """
    [a, b, c] = ndgrid(0:1, 0:2, 0:4); G = 100*a + 10*b + c; H = G - 0.5i*G; run.G = single(G);
    S = sparse([0 2 0; 3 0 4]); C = {G}; note = 'text'; x = 7;
    save -v7 octave7.mat G H run S C note x
    save -hdf5 octave.h5 G H run S C note x
"""], check=True)
