function text = matlab_words(text, command, options, folder)
%MATLAB_WORDS Rewords a message of the command: options as the caller spelt them, no files, and links from 1.

text = strrep(text, [folder filesep], '');
text = regexprep(text, {'(-\d+-\d)?\.npy\>', '\. See eeopt \w+ --help'}, '');
for name = fieldnames(option_kinds(command))'
    text = regexprep(text, [flag_name(name{1}) '(?![\w-])'], name{1});
end
for option = options(~strcmp({options.name}, {options.typed}))
    text = regexprep(text, ['\<' option.name '\>'], option.typed);
end

[counted, between] = regexp(text, '(?<=\w)(\[\d+\])+|\<(link|receiver|transmitter|user) \d+', 'match', 'split');
for at = 1:numel(counted)
    numbers = sprintf('%d,', str2double(regexp(counted{at}, '\d+', 'match')) + 1);
    if counted{at}(1) == '['
        counted{at} = ['(' numbers(1:end - 1) ')'];
    else
        counted{at} = [strtok(counted{at}) ' ' numbers(1:end - 1)];
    end
end
pieces = [between; [counted, {''}]];
text = [pieces{:}];
end
