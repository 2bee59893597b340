function text = utf8_text(bytes)
%UTF8_TEXT Decodes the command's output. Octave's characters are UTF-8 bytes already, and MATLAB's are not.

text = bytes;
if any(bytes > 127)
    text = native2unicode(uint8(bytes), 'UTF-8');
end
end
