function options = named_options(command, leading, given)
%NAMED_OPTIONS Reads a call's arguments into a struct array of name, typed (the caller's spelling), kind and value.
%   LEADING names the arguments that may come first, without names. An empty value is an option left out, and a later
%   value replaces an earlier one.

given = plain_text(given);
kinds = option_kinds(command);
names = fieldnames(kinds);
pairs = cell(2, 0);
at = 1;
while at <= min(numel(leading), numel(given)) && ~isstruct(given{at}) && ~is_name(given{at}, at)
    pairs(:, end + 1) = {leading{at}; given{at}};
    at = at + 1;
end
while at <= numel(given)
    item = given{at};
    if isstruct(item) && isscalar(item)
        pairs = [pairs, [fieldnames(item), plain_text(struct2cell(item))]'];
        at = at + 1;
    elseif ~ischar(item) || ~isrow(item)
        refuse(sprintf('argument %d', at), 'must be the name of an option, but is a %s %s', ...
               size_text(item), class(item));
    elseif at == numel(given)
        refuse(item, 'has no value');
    else
        pairs(:, end + 1) = {item; given{at + 1}};
        at = at + 2;
    end
end

options = struct('name', {}, 'typed', {}, 'kind', {}, 'value', {});
for pair = pairs
    if isempty(pair)
        break
    end
    name = known_name(pair{1}, names, command);
    options(strcmp({options.name}, name)) = [];
    if ~isempty(pair{2})
        options(end + 1) = struct('name', name, 'typed', pair{1}, 'kind', kinds.(name), 'value', pair(2));
    end
end
end

function yes = is_name(item, position)
% Powers may be text, such as '1 mW', which starts with no letter.
yes = ischar(item) && (position == 1 || (~isempty(item) && isletter(item(1))));
end

function name = known_name(typed, names, command)
bare = regexprep(typed, '[-_]', '');
match = strcmpi(bare, names);
if ~any(match)
    near = names(strncmpi(bare, names, 3));
    advice = 'See docs/reference/matlab.md';
    if ~isempty(near)
        advice = ['Did you mean ' strjoin(near', ' or ') '?'];
    end
    refuse(typed, 'is no option of eeopt_%s. %s', command, advice);
end
name = names{match};
end

function value = plain_text(value)
% Turns MATLAB's strings into characters, also within cells.
if iscell(value)
    value = cellfun(@plain_text, value, 'UniformOutput', false);
elseif isa(value, 'string') && isscalar(value)
    value = char(value);
elseif isa(value, 'string')
    value = cellstr(value);
end
end
