function result = run_command(command, options)
%RUN_COMMAND Runs solve or evaluate in a temporary folder, and returns the answers as one struct.

folder = tempname(tempdir);
[made, reason] = mkdir(folder);
if ~made
    error('eeopt:failed', 'cannot create %s: %s', folder, reason);
end
cleanup = onCleanup(@() remove_folder(folder));

[flags, job] = command_flags(options, folder);
[code, output, errors] = run_jar([{command, '--format=json'}, flags], folder);
reword = @(text) matlab_words(text, command, options, folder);
[faults, warnings] = sort_lines(errors, any(strcmp(flags, '--verbose')), reword);
for line = warnings
    warning('eeopt:warning', '%s', reword(line{1}));
end

answered = code <= 2 && numel(strfind(output, '"status":')) == job.networks;
if answered
    result = read_answers(output, job.links, reword);
    failed = find(strcmp(result.status, 'failed'));
    if code == 2 && numel(failed) == job.networks
        messages = cellstr(result.message);
        error('eeopt:badInput', '%s', messages{1});
    elseif ~isempty(failed)
        messages = cellstr(result.message);
        warning('eeopt:failedNetworks', '%d of %d networks failed. The first is number %d: %s', ...
                numel(failed), job.networks, failed(1), messages{failed(1)});
    end
elseif code == 2
    error('eeopt:badInput', '%s', reword(faults));
elseif any(code == [126, 127, 9009]) || ~isempty(regexp(faults, 'UnsupportedClassVersion|cannot find', 'once'))
    error('eeopt:failed', 'eeopt needs Java 17 or later: install it, or set JAVA_HOME. %s', faults);
else
    error('eeopt:failed', 'eeopt ended with exit code %d. %s', code, [faults, output(1:min(end, 200))]);
end
end

function [faults, warnings] = sort_lines(errors, verbose, reword)
% Drops the notes on how each file was read, and prints the search's log if it was asked for.
lines = regexp(utf8_text(errors), '[^\r\n]+', 'match');
own = strncmp(lines, 'eeopt: ', 7);
if verbose
    fprintf('%s\n', reword(strjoin(lines(~own), char(10))));
end
lines = regexprep(lines, '^eeopt: ', '');
warned = strncmp(lines, 'warning: ', 9);
noted = ~cellfun('isempty', regexp(lines, '^reading |; row = transmitter$|^no --beams', 'once'));
warnings = regexprep(lines(warned), '^warning: ', '');
faults = strjoin(lines(~warned & ~noted), char(10));
end

function remove_folder(folder)
if exist('OCTAVE_VERSION', 'builtin')
    confirm_recursive_rmdir(false, 'local');
end
[~] = rmdir(folder, 's');
end
