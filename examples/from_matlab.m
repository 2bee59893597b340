% Finds the best GEE of a network, from MATLAB or from Octave 7 or later.
% EEOPT_JAR names the jar, if it is not the one that Maven built.
% matlab/eeopt_solve.m does this in one call, for stacks of networks too.

gains = [2e-12 1e-14; 3e-13 5e-12];  % Row k is receiver k.
noise = 1.43e-15;

jar = getenv('EEOPT_JAR');
if isempty(jar)
    jar = fullfile(fileparts(mfilename('fullpath')), '..', 'cli', 'target', 'eeopt.jar');
end

% Octave's jsonencode writes numbers below about 1e-16 as 0, so sprintf writes them here.
list = @(row) ['[' regexprep(sprintf('%.17g,', row), ',$', '') ']'];
matrix = strjoin(cellfun(list, num2cell(gains, 2)', 'UniformOutput', false), ',');

file = [tempname() '.json'];
out = fopen(file, 'w');
fprintf(out, ['{"objective": "gee", "gains": [%s], "noise": %s, "bandwidth": "180 kHz", "maxPower": "-20 dBW", ' ...
              '"amplifierInefficiency": 10, "circuitPower": [0.01, 0.02]}'], matrix, list(noise));
fclose(out);
[code, text] = system(sprintf('java -jar "%s" solve "%s" --format json', jar, file));
delete(file);
if code ~= 0
    error('eeopt failed: %s', text);
end

% MATLAB mixes warnings into the text. The answer is the line that starts with a brace.
best = jsondecode(regexp(text, '^\{[^\n]*', 'match', 'once', 'lineanchors'));
fprintf('%s, %.3e bit/J, at these powers in W:\n', best.status, best.value);
disp(best.powers');
