function flag = flag_name(name)
%FLAG_NAME Returns the command's flag for an option in camel case.

flag = ['--' lower(regexprep(name, '([A-Z])', '-$1'))];
end
