function [code, output, errors] = run_jar(words, folder)
%RUN_JAR Runs the command with these arguments, and returns its exit code and the bytes of its two streams.
%   The streams go through files in FOLDER, since SYSTEM would mix them.

files = {fullfile(folder, 'output'), fullfile(folder, 'errors')};
line = strjoin(cellfun(@quoted, [program(), words], 'UniformOutput', false), ' ');
if ~ispc
    line = [line ' </dev/null'];
end
[code, shell_says] = system([line ' >' quoted(files{1}) ' 2>' quoted(files{2})]);
output = read_bytes(files{1});
errors = [read_bytes(files{2}), shell_says];
end

function words = program()
% In a checkout, the launcher finds the jar and Java, and starts faster. A copy of this folder does without it.
home = fileparts(fileparts(mfilename('fullpath')));
root = fileparts(home);
jar = getenv('EEOPT_JAR');
if isempty(jar)
    places = {fullfile(home, 'eeopt.jar'), fullfile(root, 'bin', 'eeopt.jar'), ...
              fullfile(root, 'cli', 'target', 'eeopt.jar')};
    jar = places{find([cellfun(@is_file, places(1:end - 1)), true], 1)};
end
if ~is_file(jar)
    error('eeopt:failed', 'there is no %s. Build it with mvn package, or set EEOPT_JAR', jar);
end

java = 'java';
if ~isempty(getenv('JAVA_HOME'))
    java = fullfile(getenv('JAVA_HOME'), 'bin', 'java');
end
words = [{java}, regexp(getenv('EEOPT_OPTS'), '\S+', 'match'), ...
         {'-cp', regexprep([jar pathsep getenv('EEOPT_CLASSPATH')], [pathsep '$'], ''), 'org.eeopt.cli.Main'}];
if ~ispc
    launcher = fullfile(root, 'bin', 'eeopt');
    if is_file(launcher) && is_file(fullfile(root, 'bin', 'eeopt.cmd'))
        words = {['EEOPT_JAR=' jar], 'sh', launcher};
    end
    % MATLAB puts its own C++ library on this path, which may be too old for Java.
    libraries = strsplit(getenv('LD_LIBRARY_PATH'), ':');
    libraries = libraries(~strncmp(libraries, matlabroot, numel(matlabroot)));
    words = [{'env', ['LD_LIBRARY_PATH=' strjoin(libraries, ':')]}, words];
end
end

function yes = is_file(file)
yes = exist(file, 'file') == 2;
end

function text = quoted(word)
if ispc
    text = ['"' strrep(word, '"', '""') '"'];
else
    text = ['''' strrep(word, '''', '''\''''') ''''];
end
end

function bytes = read_bytes(file)
bytes = '';
in = fopen(file, 'r');
if in >= 0
    bytes = fread(in, [1, Inf], 'uint8=>char');
    fclose(in);
end
end
