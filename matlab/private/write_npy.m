function write_npy(file, values, shape)
%WRITE_NPY Writes doubles as a NumPy array of this shape, whose last index runs fastest in VALUES(:).
%   Unlike a MAT file, it keeps last axes of length 1, so the command never has to guess what an axis means.

type = '<f8';
if ~isreal(values)
    type = '<c16';
    values = [real(values(:)), imag(values(:))].';
end
header = sprintf('{''descr'': ''%s'', ''fortran_order'': False, ''shape'': (%s), }', type, sprintf('%d,', shape));
header = [header, blanks(mod(-11 - numel(header), 64)), char(10)];

[out, reason] = fopen(file, 'w', 'ieee-le');
if out < 0
    error('eeopt:failed', 'cannot write %s: %s', file, reason);
end
fwrite(out, [147, double('NUMPY'), 1, 0], 'uint8');
fwrite(out, numel(header), 'uint16');
fwrite(out, header, 'uint8');
written = fwrite(out, values, 'double');
if fclose(out) ~= 0 || written ~= numel(values)
    error('eeopt:failed', 'cannot write %s. Is the disk full?', file);
end
end
