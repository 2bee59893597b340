function text = size_text(value)
%SIZE_TEXT Returns an array's size, as in '2 x 3'.

text = regexprep(sprintf('%d x ', size(value)), ' x $', '');
end
