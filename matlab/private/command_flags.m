function [flags, job] = command_flags(options, folder)
%COMMAND_FLAGS Checks the options' shapes, writes their arrays into FOLDER, and returns the command's flags.
%   JOB has the numbers of links and networks. Every file has the networks on its first axis.

network = options(strcmp({options.kind}, 'network'));
if isempty(network)
    refuse('gains', 'is required, or else channels, transmitChannels or downlinkChannels');
elseif numel(network) > 1
    refuse(network(2).typed, 'cannot be given with %s', network(1).typed);
end
job = struct('folder', folder, 'axes', 2 + any(strcmp(network.name, {'channels', 'transmitChannels'})));
job = measure(job, network, options);

flags = {'--stack-axis=0'};
for option = options
    flag = flag_name(option.name);
    if isequal(option.value, Inf) && any(strcmp(option.name, {'timeLimit', 'nodeLimit'}))
        continue
    elseif strcmp(option.kind, 'switch')
        if is_on(option)
            flags{end + 1} = flag;
        end
    elseif strcmp(option.kind, 'pairs')
        for text = pair_texts(option, job)
            flags{end + 1} = [flag '=' text{1}];
        end
    else
        flags{end + 1} = [flag '=' value_text(option.kind, option.value, option.typed, option.name, job)];
    end
end
end

function job = measure(job, network, options)
H = network.value;
downlink = strcmp(network.name, 'downlinkChannels');
form = 'K x K x N';
if downlink
    form = 'K x antennas x N';
elseif job.axes == 3
    form = 'K x K x antennas x N';
end
if ~is_numbers(H) || ndims(H) > job.axes + 1 || (~downlink && size(H, 1) ~= size(H, 2))
    refuse(network.typed, 'must be %s numbers, with the networks last, but is a %s %s', form, size_text(H), class(H));
end
job.links = size(H, 1 + (downlink && any(is_on(options(strcmp({options.name}, 'transpose'))))));
job.stacked = size(H, job.axes + 1);
job.networks = job.stacked;
if is_on(options(strcmp({options.name}, 'ergodic')))
    job.networks = 1;
end
end

function on = is_on(option)
on = false;
if ~isempty(option)
    if ~is_numbers(option.value) || ~isscalar(option.value) || ~any(option.value == [0 1])
        refuse(option.typed, 'must be true or false');
    end
    on = option.value == 1;
end
end

function texts = pair_texts(option, job)
% The value is a cell array with two columns and a row for each use of the flag.
forms = struct('groupPower', {{'links', 'number', '{links, limit}'}}, ...
               'interference', {{'perLink', 'number', '{gains, limit}'}}, ...
               'powerLaw', {{'perLink', 'perLink', '{referencePower, exponent}'}}, ...
               'powerTable', {{'list', 'list', '{transmit, consumed}'}});
form = forms.(option.name);
value = option.value;
if ~iscell(value) || ~ismatrix(value) || size(value, 2) ~= 2
    refuse(option.typed, 'must be a cell array %s', form{3});
end
texts = cell(1, size(value, 1));
for row = 1:numel(texts)
    half = @(side) value_text(form{side}, value{row, side}, option.typed, ...
                              sprintf('%s-%d-%d', option.name, row, side), job);
    texts{row} = [half(1) ':' half(2)];
end
end

function text = value_text(kind, value, typed, stem, job)
% Returns what follows a flag. An array goes into a file, whose name starts with STEM.
file = fullfile(job.folder, [stem '.npy']);
if ischar(value) && isrow(value) && any(strcmp(kind, {'word', 'number', 'list', 'perLink'}))
    text = value;
    return
elseif strcmp(kind, 'word')
    refuse(typed, 'must be text');
elseif iscell(value) && isvector(value) && any(strcmp(kind, {'list', 'perLink'}))
    items = cellfun(@(item) value_text('number', item, typed, stem, job), value(:)', 'UniformOutput', false);
    text = strjoin(items, ',');
    return
end

value = checked_numbers(value, typed, any(strcmp(kind, {'network', 'matrices'})));
text = file;
switch kind
    case 'network'
        write_stack(file, value, job.axes);
    case 'matrices'
        write_matrices(file, value, typed, stem, job);
    case 'perLink'
        if strcmp(stem, 'maxSinr')
            % The command takes this for no cap.
            value = min(value, 1e100);
        end
        if isscalar(value)
            text = list_text(value);
        else
            write_per_link(file, value, typed, job);
        end
    case 'number'
        if ~isscalar(value)
            refuse(typed, 'takes one number for all networks, but is %s', size_text(value));
        end
        text = list_text(value);
    otherwise
        if ~isvector(value)
            refuse(typed, 'takes one list for all networks, but is %s', size_text(value));
        elseif strcmp(kind, 'links') && ~all(ismember(value, 1:job.links))
            refuse(typed, 'its links must be whole numbers from 1 to %d', job.links);
        end
        text = list_text(value - strcmp(kind, 'links'));
end
end

function yes = is_numbers(value)
yes = isnumeric(value) || islogical(value);
end

function value = checked_numbers(value, typed, may_be_complex)
if ~is_numbers(value) || isempty(value)
    refuse(typed, 'must be numbers, but is a %s %s', size_text(value), class(value));
end
value = full(double(value));
if ~may_be_complex && ~isreal(value)
    refuse(typed, 'must be real');
end
bad = find(isnan(value), 1);
if ~isempty(bad)
    place = cell(1, ndims(value));
    [place{:}] = ind2sub(size(value), bad);
    refuse(typed, 'has a NaN at (%s)', list_text([place{:}]));
end
end

function text = list_text(values)
text = sprintf('%.17g,', values);
text = text(1:end - 1);
end

function write_stack(file, value, own_axes)
shape = arrayfun(@(dim) size(value, dim), [own_axes + 1, 1:own_axes]);
write_npy(file, permute(value, [own_axes:-1:1, own_axes + 1]), shape);
end

function write_matrices(file, value, typed, name, job)
% One matrix serves all networks.
count = job.stacked;
if ndims(value) > 3 || size(value, 1) ~= job.links || ~any(size(value, 3) == [1, count])
    refuse(typed, 'must have %d rows, and 1 or %d networks on its third axis, but is %s', ...
           job.links, count, size_text(value));
elseif strcmp(name, 'highestGains')
    write_stack(file, repmat(value, [1, 1, count / size(value, 3)]), 2);
elseif ismatrix(value)
    write_npy(file, value.', size(value));
else
    write_stack(file, value, 2);
end
end

function write_per_link(file, value, typed, job)
K = job.links;
N = job.networks;
given = size_text(value);
if ndims(value) == 3 && any([size(value, 1), size(value, 2)] == 1)
    value = reshape(value, [], size(value, 3));
elseif isrow(value) && numel(value) == K
    if N == K
        refuse(typed, ['is %s, and there are as many networks as links. Give a column for a value per link, or ' ...
                       '1 x 1 x %d for a value per network'], given, N);
    end
    value = value';
end
if ~ismatrix(value) || ~any(size(value, 1) == [1, K]) || ~any(size(value, 2) == [1, N])
    refuse(typed, 'must be a number, %d x 1 (per link), 1 x %d (per network) or %d x %d, but is %s', ...
           K, N, K, N, given);
end
write_npy(file, repmat(value, K / size(value, 1), 1), [size(value, 2), K]);
end
