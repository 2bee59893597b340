function refuse(name, template, varargin)
%REFUSE Raises the error for a bad value of the named option.

error('eeopt:badInput', '%s: %s', name, sprintf(template, varargin{:}));
end
