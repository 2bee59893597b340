function result = read_answers(json, links, reword)
%READ_ANSWERS Turns the command's lines of JSON into a struct with the networks on the last axis of each field.
%   Every line has the same fields in the same order, so a field is read for all lines at once. That is much faster
%   than JSONDECODE, which in Octave also rounds the last digits. REWORD is applied to messages.

json = json(find(json == '{', 1):end);
json(json == 13) = [];
ends = find(json == 10);
names = regexp(json(1:ends(1)), '(?<=")\w+(?=":)', 'match');
names = names(~ismember(names, {'re', 'im'}));
% Within a string, quotes are escaped, so no key is found there.
keys = cellfun(@(name) strfind(json, ['"' name '":']), names, 'UniformOutput', false);
keys{end + 1} = ends;

result = struct();
for at = find(~strcmp(names, 'problem'))
    name = names{at};
    first = keys{at} + numel(name) + 3;
    last = keys{at + 1} - 1;
    present = json(first) ~= 'n';
    switch name
        case {'status', 'solver', 'method'}
            value = texts(json, first, last, @(item) strjoin(strings_in(item), ''));
        case 'message'
            value = texts(json, first, last, @(item) reword(strjoin(strings_in(item), '')));
        case {'conflicts', 'violations'}
            value = texts(json, first, last, @(item) cellfun(reword, strings_in(item), 'UniformOutput', false));
        case 'feasible'
            value = json(first) == 't';
        case {'powers', 'rates', 'efficiencies', 'sinrs'}
            value = NaN(links, numel(first));
            value(:, present) = reshape(numbers(json, first(present), last(present)), links, []);
        case {'receivers', 'beamformers'}
            value = [];
            if any(present)
                parts = reshape(numbers(json, first(present), last(present)), [], links, 2, nnz(present));
                value = NaN(links, size(parts, 1), numel(first));
                value(:, :, present) = permute(complex(parts(:, :, 1, :), parts(:, :, 2, :)), [2 1 4 3]);
            end
        otherwise
            value = numbers(json, first, last)';
    end
    result.(name) = value;
end
end

function joined = spans(json, first, last)
% Returns json(first(1):last(1)), json(first(2):last(2)) and so on, as one row.
lengths = last - first + 1;
steps = ones(1, sum(lengths));
steps(cumsum(lengths) - lengths + 1) = first - [0, last(1:end - 1)];
joined = json(cumsum(steps));
end

function values = numbers(json, first, last)
values = [];
if ~isempty(first)
    text = strrep(strrep(strrep(spans(json, first, last), 'null', 'NaN'), '"re":', ''), '"im":', '');
    text(text == ',' | text == '[' | text == ']' | text == '{' | text == '}') = ' ';
    values = sscanf(text, '%f');
end
end

function values = texts(json, first, last, decode)
% Returns a cell for each network, or the content of the only one.
[distinct, ~, index] = unique(mat2cell(spans(json, first, last), 1, last - first + 1));
decoded = cellfun(decode, distinct, 'UniformOutput', false);
values = reshape(decoded(index), 1, []);
if isscalar(values)
    values = values{1};
end
end

function found = strings_in(item)
found = regexp(utf8_text(item), '"([^"\\]++|\\.)*+"', 'match');
found = regexprep(found, {'^"|"$', '\\(["\\/])'}, {'', '$1'});
end
