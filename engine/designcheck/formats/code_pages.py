"""Whether text that is not Unicode reads as Windows-1252. Such a file does not say which code page it is in."""

import re

from designcheck.problems import Place, Problems, Source

_ALPHABETS = ("áàâãçéêíóôõúü", "áéíñóúü", "àâçéèêëîïôùûüœ", "äöüßé", "àèéìòù", "åäöé")  # pt, es, fr, de, it, sv
# Other code pages have letters in the places of some signs, so those signs count only where a sign would stand.
_SIGN = re.compile(
    r"[\xa0°µ·±×–—‘’“”…€§«»®©•‰]|(?:(?<=m)|(?<=in)|(?<=ft)|(?<=/s))[²³]|(?<![^\W\d])[¼½¾¿¡](?![^\x00-\x7f])"
    r"|(?<![^\W\d])[Øø](?![^\W\d])|(?<=[\dnN.])[ºª]|º(?=[CF])"
)


def warn_of_guessed_text(text: str, name: str, problems: Problems) -> None:
    """For text that was read as Windows-1252. Its letters must be those of one language of western Europe."""
    alphabets = list(_ALPHABETS)
    for word in re.finditer(r"(?<![^ \t\n,;])[^ \t\n,;]*?[^\x00-\x7f][^ \t\n,;]*", text):
        letters = _SIGN.sub(" ", word[0]).lower()
        accented = {letter for letter in letters if not letter.isascii()}
        alphabets = [alphabet for alphabet in alphabets if accented <= set(alphabet)]
        if not alphabets or re.search(r"[^\x00-\x7f]{4}", word[0]):
            place = Place(Source(name), text.count("\n", 0, word.start()) + 1)
            guess = f'this file is not UTF-8, so it was read as Windows-1252, which gives "{word[0][:40]}"'
            problems.warn(place, f"{guess}; if that is garbled, save the file as UTF-8")
            return
