function kinds = option_kinds(command)
%OPTION_KINDS Returns a struct that gives each of the command's options, in camel case, the kind of its value.

groups = {
    'network', {'gains', 'channels', 'transmitChannels', 'downlinkChannels'}
    'matrices', {'highestGains', 'selfChannels'}
    'switch', {'transpose', 'db', 'pathLoss', 'amplitudes', 'ergodic', 'verbose'}
    'perLink', {'noise', 'maxPower', 'minPower', 'circuitPower', 'amplifierInefficiency', 'weights', ...
                'selfInterference', 'sinrGap', 'maxSinr', 'prelog', 'minRate', 'minSinr', 'start'}
    'number', {'bandwidth', 'minSumRate', 'totalPower', 'tolerance', 'absTolerance', 'timeLimit', 'nodeLimit', ...
               'starts', 'seed', 'threads'}
    'list', {'powerLevels'}
    'word', {'objective', 'solver', 'subproblem'}
    'pairs', {'groupPower', 'interference', 'powerLaw', 'powerTable'}};
kinds = struct();
for row = 1:size(groups, 1)
    for name = groups{row, 2}
        kinds.(name{1}) = groups{row, 1};
    end
end
if strcmp(command, 'solve')
    kinds.certificate = 'word';
else
    kinds.powers = 'perLink';
    kinds.beams = 'matrices';
end
end
