function run_tests(varargin)
%RUN_TESTS Runs the named tests of eeopt_solve and eeopt_evaluate, or all. Expected values are closed forms or grids.

tests = {@one_link, @as_many_networks_as_links, @per_network_values, @full_precision, @receivers, @beams, ...
         @constraints, @uncertain_channels, @evaluation, @bad_shapes, @bad_values, @missing_programs};
failures = 0;
for test = tests
    name = func2str(test{1});
    if nargin == 0 || any(strcmp(name, varargin))
        try
            before = dir(tempdir);
            test{1}();
            assert(numel(dir(tempdir)) == numel(before), 'temporary files are left');
            fprintf('ok      %s\n', name);
        catch fault
            failures = failures + 1;
            fprintf('FAILED  %s, lines %s: %s\n', name, mat2str([fault.stack.line]), fault.message);
        end
    end
end
assert(failures == 0, '%d tests failed', failures);
end

function one_link()
% log2(1 + p) / (p + 1) is highest at p = e - 1.
best = eeopt_solve(1, 'objective', 'gee', 'noise', '30 dBm', 'max_power', '10 W', 'CircuitPower', 1, ...
                   'bandwidth', '2 kHz', 'tolerance', 1e-9);
assert(isequal(best.status, 'optimal') && isempty(best.message) && isempty(best.beamformers));
near(best.value, 2000 * log2(exp(1)) / exp(1), 1e-8);
near(best.powers, exp(1) - 1, 1e-3);
assert(best.bound >= best.value);
end

function as_many_networks_as_links()
G = cat(3, [9 1; 4 6], [3 0.1; 2 20]);
limits = [1 2; 3 4];
weights = [1; 1.5];
best = eeopt_solve(G, sum_rate(), 'maxPower', limits, 'weights', weights, 'noise', cat(3, 0.5, 2));
assert(isequal(best.status, {'optimal', 'optimal'}));
noise = [0.5, 2];
for n = 1:2
    [first, second] = meshgrid(linspace(0, limits(1, n), 301), linspace(0, limits(2, n), 301));
    near(best.value(n), max(weights' * rates(G(:, :, n), [first(:), second(:)]', noise(n))), 2e-4);
    near(best.rates(:, n), rates(G(:, :, n), best.powers(:, n), noise(n)), 1e-12);
end
end

function per_network_values()
best = eeopt_solve(ones(1, 1, 3), sum_rate(), 'maxPower', [1 3 7]);
near(best.value, [1 2 3], 1e-4);
best = eeopt_solve(repmat(eye(2), [1 1 3]), sum_rate(), 'maxPower', [1 3 7], 'prelog', [1 2], ...
                   'maxSinr', [3; Inf], 'timeLimit', Inf);
near(best.rates, [1 2 2; 2 4 6], 1e-3);
assert(isequal(size(best.efficiencies), [2 3]) && all(isnan(best.efficiencies(:))));
end

function full_precision()
limits = reshape(pi * 1e-17 ./ (1:60), 3, 20);
best = eeopt_solve(repmat(1e17 * eye(3), [1 1 20]), sum_rate(), 'maxPower', limits, 'solver', 'full-power');
assert(isequal(best.powers, limits));
best = eeopt_solve(sparse(eye(2)), sum_rate(), 'maxPower', {0.1 + 0.2, '500 mW'}, 'solver', 'full-power');
assert(isequal(best.powers, [0.1 + 0.2; 0.5]));
end

function receivers()
% The LMMSE receiver has the SINR h' * inv(I + g * g') * h, at unit powers and noise.
H = reshape(exp(1i * (1:24) .^ 2) .* (1:24) / 10, 2, 2, 3, 2);
for N = 1:2
    best = eeopt_solve('channels', H(:, :, :, 1:N), sum_rate(), 'solver', 'full-power');
    assert(size(best.receivers, 3) == N);
    for k = 1:2
        h = squeeze(H(k, k, :, N));
        g = squeeze(H(k, 3 - k, :, N));
        c = (eye(3) + g * g') \ h;
        near(best.sinrs(k, N), real(h' * c), 1e-10);
        near(abs(conj(best.receivers(k, :, N)) * c), norm(c), 1e-10);
    end
end
end

function beams()
% Orthogonal users of equal gain g share the power equally.
H = cat(3, [1 1i 0; 1i 1 0], 2 * [1 0 1i; 1i 0 1]);
common = {'downlink_channels', H, 'objective', 'sum-rate', 'noise', 1, 'totalPower', 2};
best = eeopt_solve(common{:});
near(best.value, 2 * log2(1 + [2 8]), 2e-4);
report = eeopt_evaluate(common{:}, 'powers', best.powers, 'beams', best.beamformers);
near(report.value, 2 * log2(1 + [2 8]), 2e-4);
best = eeopt_solve('transmitChannels', reshape([3 4i], 1, 1, 2), sum_rate());
near(best.value, log2(26), 2e-4);
end

function constraints()
best = eeopt_solve(eye(3), sum_rate(), 'maxPower', 7, 'groupPower', {[1 2], '2 W'}, 'interference', {[0 0 2], 6});
near(best.value, 1 + 1 + 2, 2e-4);
best = eeopt_solve(cat(3, eye(2), eye(2), eye(2)), sum_rate(), 'minRate', [0 0 0; 0.5 5 0.5]);
assert(isequal(best.status, {'optimal', 'infeasible', 'optimal'}));
assert(isequal(isnan(best.powers), logical([0 1 0; 0 1 0])) && isempty(best.conflicts{1}));
has(best.conflicts{2}{1}, 'minRate of link 2');
best = eeopt_solve(1, sum_rate(), 'objective', 'gee', 'maxPower', 10, 'powerTable', {[0 10], [1 11]});
near(best.value, log2(exp(1)) / exp(1), 2e-4);
end

function uncertain_channels()
best = eeopt_solve(cat(3, 1, 7), sum_rate(), 'ergodic', true);
near(best.value, 2, 2e-4);
best = eeopt_solve([0 -10; -10 0], sum_rate(), 'db', true, 'highestGains', [3 0; -10 3], 'solver', 'full-power');
near(best.rates, rates([1 1; 0.1 1], [1; 1], 1), 1e-12);
end

function evaluation()
G = repmat([3 0; 0 1], [1 1 2]);
report = eeopt_evaluate(G, [1 1; 0 2], sum_rate());
assert(isequal(report.feasible, [true false]) && isequal(report.violations{2}, {'maxPower of link 2'}));
near(report.value, [2, 2 + log2(3)], 1e-12);
near(report.optimum, [3 3], 2e-4);
near(report.gap(1), 1 / 3, 1e-3);
assert(isnan(report.gap(2)));
report = eeopt_evaluate([3 1; 0 1], '1 W', sum_rate());
near(report.sinrs, [1.5; 1], 1e-12);
printed = evalc('eeopt_evaluate(1, 1, sum_rate(), ''verbose'', true);');
assert(strncmp(printed, 'gains, network 1: sum-rate', 26), '%s', printed);
end

function bad_shapes()
stack = ones(2, 2, 2);
refused('max_powr: is no option of eeopt_solve. Did you mean maxPower', 1, 'max_powr', 1);
refused('noise: has no value', 1, 'noise');
refused('gains: is required');
refused('gains: must be K x K x N', ones(5, 2, 2), sum_rate());
refused('gains: has a NaN at (2,1)', [1 1; NaN 1], sum_rate());
refused('channels: cannot be given with gains', 1, 'channels', 1);
refused('weights: is 1 x 2, and there are as many networks as links', stack, 'weights', [1 2]);
refused('weights: must be a number, 2 x 1', ones(2, 2, 3), 'weights', ones(3, 2));
refused('noise: must be real', 1, 'noise', 1i);
refused('total_power: takes one number', stack, 'total_power', [1 2]);
refused('groupPower: its links must be whole numbers from 1 to 2', stack, 'groupPower', {[0 1], 1});
refused('db: must be true or false', 1, 'db', 'no');
end

function bad_values()
refused('max_power', 1, sum_rate(), 'max_power', 'it''s $HOME "W"');
refused('max_power(2)', eye(2), sum_rate(), 'max_power', [1 -1]);
refused('maxPower', 1, 'objective', 'sum-rate', 'noise', 1);
refused('amplitudes', [1 1i; 1 1], sum_rate());
% A bad network does not cost the answers of the others.
lastwarn('');
evalc('best = eeopt_solve(cat(3, eye(2), [1 -1; 0 1]), sum_rate());');
has(lastwarn(), '1 of 2 networks failed');
assert(isequal(best.status, {'optimal', 'failed'}));
has(best.message{2}, 'gains(1,2)');
evalc('report = eeopt_evaluate(cat(3, [1 -1; 0 1], eye(2)), 1, sum_rate());');
assert(isequal(report.status, {'failed', 'optimal'}) && isequal(report.value(2), 2));
evalc('eeopt_solve(1, sum_rate(), ''objective'', ''gee'', ''amplifier_inefficiency'', 0.5, ''circuitPower'', 1);');
has(lastwarn(), 'amplifier_inefficiency');
end

function missing_programs()
for row = {'EEOPT_JAR', 'JAVA_HOME'; 'mvn package', 'Java 17'}
    kept = getenv(row{1});
    setenv(row{1}, fullfile(tempdir, 'nothing'));
    fault = failure(1, sum_rate());
    setenv(row{1}, kept);
    has(fault.message, row{2});
end
end

function options = sum_rate()
options = struct('objective', 'sum-rate', 'noise', 1, 'maxPower', 1);
end

function R = rates(G, powers, noise)
own = diag(diag(G));
R = log2(1 + (own * powers) ./ ((G - own) * powers + noise));
end

function near(found, expected, tolerance)
assert(isequal(size(found), size(expected)) && all(abs(found(:) - expected(:)) <= tolerance * abs(expected(:))), ...
       '%s is not %s', mat2str(found), mat2str(expected));
end

function has(text, part)
assert(~isempty(strfind(text, part)), '"%s" lacks "%s"', text, part);
end

function fault = failure(varargin)
fault = struct('identifier', '', 'message', 'no error');
try
    eeopt_solve(varargin{:});
catch caught
    fault = caught;
end
end

function refused(part, varargin)
fault = failure(varargin{:});
has(fault.message, part);
assert(strcmp(fault.identifier, 'eeopt:badInput') && isempty(regexp(fault.message, '\.npy|--', 'once')), ...
       '%s', fault.message);
end
