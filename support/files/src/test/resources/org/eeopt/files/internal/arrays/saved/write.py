"""Writes the files in this folder with NumPy, pandas and Octave. Run it from here."""

import subprocess

import numpy as np
import pandas as pd

G = np.array([[1.5, 0.25, 3e-12], [0.125, 2, 0.5], [0.75, 1e-3, 4]])
H = np.array([[1 + 2j, -0.5j], [3, 1e-3 - 4.5e-7j]])
STACK = np.arange(24).reshape(2, 3, 4)

for dtype in "<f2 >f2 <f4 >f8 i1 >i2 <i4 >i8 u1 <u2 >u4 <u8".split():
    order = "big" if dtype[0] == ">" else "little"
    np.save(f"stack-{dtype[-2:]}-{order}.npy", STACK.astype(dtype))
np.save("stack-fortran.npy", np.asfortranarray(STACK, dtype=float))
for version in (2, 3):
    with open(f"stack-v{version}.npy", "wb") as file:
        np.lib.format.write_array(file, STACK.astype(float), version=(version, 0))
np.savez("stack-stored.npz", STACK)
np.savez_compressed("stack-compressed.npz", gains=np.asfortranarray(STACK))
np.savez("several.npz", G=G, H=H, objects=np.array([{}], dtype=object))
np.savez_compressed(
    "edges.npz",
    half=np.array([-1.5, 2.0**-24, 65504, -np.inf], dtype="f2"),
    signed=np.array([-128, 127], dtype="i1"),
    byte=np.array([255], dtype="u1"),
    unsigned=np.array([2**64 - 1], dtype="u8"),
    bool=np.array([True, False]),
    scalar=np.float64(2.5),
    single=np.array([1.5 - 2j], dtype=">c8"),
    empty=np.zeros((0, 3)),
    nan=np.asfortranarray([[1, 2], [np.nan, 4]]),
    text=np.array(["a"]),
    fields=np.zeros(2, dtype=[("a", float)]),
    axes=np.zeros((1,) * 9),
)

np.savetxt("real-numpy.txt", G, header="gains\nrow = receiver", footer="end")
frame = pd.DataFrame(G)
frame.to_csv("real-pandas.csv")
frame.to_csv("real-pandas-no-index.csv", index=False)
frame.to_csv("real-pandas-no-header.csv", header=False)
frame.to_csv("real-pandas-utf16.tsv", sep="\t", encoding="utf-16", lineterminator="\r\n")
frame.to_csv("real-pandas-quoted.csv", decimal=",", quoting=1, encoding="utf-8-sig")
named = pd.DataFrame(G, index=["Émile", "Zoë", "Åsa"], columns=["tx 1", "tx 2", "tx 3"])
named.to_csv("real-pandas-cp1252.CSV", sep=";", decimal=",", encoding="cp1252", lineterminator="\r\n")
np.savetxt("complex-numpy.txt", H)
np.savetxt("complex-numpy.csv", H, delimiter=",")
pd.DataFrame(H).to_csv("complex-pandas.csv")

OCTAVE = """
G = [1.5 0.25 3e-12; 0.125 2 0.5; 0.75 1e-3 4];
H = [1+2i, -0.5i; 3, 1e-3-4.5e-7i];
save_header_format_string('# Created by Octave');
csvwrite('real-octave.csv', G);
save('-ascii', '-double', 'real-octave-ascii.txt', 'G');
save('-text', 'real-octave-text.txt', 'G');
save('-text', 'several-octave.txt', 'G', 'H');
csvwrite('complex-octave.csv', H);
"""
subprocess.run(["octave", "--no-gui", "--quiet", "--eval", OCTAVE], check=True)
np.savez("accompanied.npz", noise=0.125, G=[[1.5, 0.25], [0.5, 2]], note="run 3", K=[2], none=np.zeros((2, 0)))
