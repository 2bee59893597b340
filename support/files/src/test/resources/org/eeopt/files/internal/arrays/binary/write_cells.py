"""Writes this folder's files of cell arrays with h5py and Octave. Run it here.

Cell c of G, column and H holds the 2 x 3 matrix 100a + 10b + c. H has half of that, negated, as its imaginary part, but
for a real first cell. Cell c of deep holds the 2 x 3 x 2 array 1000a + 100b + 10d + c, and cell c of many holds c.
Only MATLAB writes MAT 7.3, so cells73.mat copies its layout with h5py.
"""
import subprocess
from typing import Any

import h5py
import numpy as np

G = [np.fromfunction(lambda a, b: 100 * a + 10 * b + c, (2, 3)) for c in range(5)]
DEEP = [np.fromfunction(lambda a, b, d: 1000 * a + 100 * b + 10 * d + c, (2, 3, 2)) for c in range(2)]

with h5py.File("cells73.mat", "w", userblock_size=512) as f:
    refs = f.create_group("#refs#")

    def put(group: Any, name: str, data: Any, kind: str, **options: Any) -> Any:
        dataset = group.create_dataset(name, data=data.T, **options)
        dataset.attrs["MATLAB_class"] = np.bytes_(kind)
        return dataset.ref

    def content(data: Any, kind: str = "double") -> Any:
        if np.iscomplexobj(data):
            data = np.rec.fromarrays([data.real, data.imag], names="real,imag")
        return put(refs, str(len(refs)), data, kind)

    def cells(name: str, rows: list[list[Any]], **options: Any) -> Any:
        return put(f, name, np.array(rows, h5py.ref_dtype), "cell", **options)

    real = [content(matrix) for matrix in G]
    row = cells("G", [real])
    cells("column", [[each] for each in real], chunks=(1, 2), compression="gzip")
    cells("H", [real[:1] + [content(matrix - 0.5j * matrix) for matrix in G[1:]]])
    cells("deep", [[content(array) for array in DEEP]])
    cells("many", [[content(np.full((1, 1), c, float)) for c in range(12)]])
    f.create_group("run").attrs["MATLAB_class"] = np.bytes_("struct")
    cells("run/G", [real])
    cells("unequal", [[real[0], content(G[1].T)]])
    cells("mixed", [[real[0], real[1], content(np.array([[104]], "u2"), "char")]])
    hole = content(np.zeros(2, "u8"), "canonical empty")
    f[hole].attrs["MATLAB_empty"] = np.uint8(1)
    cells("holes", [[real[0], hole]])
    cells("nested", [[row]])
    cells("grid", [real[:3], real[:3]])
with open("cells73.mat", "r+b") as header:
    header.write(b"MATLAB 7.3 MAT-file, imitated with h5py".ljust(124) + b"\0\2IM")

subprocess.run(["octave", "-q", "--eval", """
    [a, b] = ndgrid(0:1, 0:2); G = arrayfun(@(c) 100*a + 10*b + c, 0:4, 'UniformOutput', false); column = G';
    H = [G(1), cellfun(@(g) g - 0.5i*g, G(2:5), 'UniformOutput', false)]; run.note = 'text'; run.G = G;
    [a, b, d] = ndgrid(0:1, 0:2, 0:1); deep = {1000*a + 100*b + 10*d, int16(1000*a + 100*b + 10*d + 1)};
    many = num2cell(0:11); unequal = {G{1}, G{2}'}; mixed = {G{1}, G{2}, 'h'}; holes = {G{1}, []}; nested = {G(1)};
    grid = num2cell(ones(2, 3)); names = {'G', 'column', 'H', 'run', 'deep', 'many', 'unequal', 'mixed', 'holes', ...
                                          'nested', 'grid'};
    save('-v6', 'cells5.mat', names{:}); save('-v7', 'cells7.mat', names{:}); save('-hdf5', 'cells.h5', names{:});
"""], check=True)
