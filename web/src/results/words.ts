import { wording } from "../state/language";

export const say = wording({
  Verdict: "Veredito",
  Passes: "Atende",
  "Passes, with no design": "Atende, sem dimensionamento",
  Fails: "Não atende",
  Incomplete: "Incompleto",
  "Analysis only": "Somente análise",
  "No verdict": "Sem veredito",
  "No result yet": "Ainda sem resultado",
  "Out of date": "Desatualizado",
  "This is not the result of the present data.": "Este não é o resultado dos dados atuais.",
  "Only the language has changed. Calculate again, or switch back to read this result.":
    "Só o idioma mudou. Calcule de novo, ou volte ao anterior para ler este resultado.",
  "Not checked": "Não verificado",
  Governs: "Determinante",
  "What would help": "O que ajudaria",
  Failures: "Falhas",
  "Missing checks": "Verificações que faltam",
  Warnings: "Avisos",
  "{count} more": "Mais {count}",
  "{count} more are not listed here.": "Outros {count} itens não estão listados aqui.",
  "Assumptions and limits": "Hipóteses e limites",
  "The mesh's error": "Erro da malha",
  "Tables of results": "Tabelas de resultados",
  "Out of date: these tables are not for the present data.":
    "Desatualizado: estas tabelas não são dos dados atuais.",
  "Find the cheapest thicknesses": "Buscar as espessuras mais baratas",
  "This kind of structure cannot be sized.": "Este tipo de estrutura não tem busca de espessuras.",
  "The search could not start:": "A busca não pôde começar:",
  "Search for thicknesses": "Busca de espessuras",
  "The form now has the cheapest size found:":
    "O formulário agora tem as dimensões mais baratas encontradas:",
  "The design of the bars was switched on.": "O dimensionamento das armaduras foi ativado.",
  "This result is for the size that the search chose, not for the form's:":
    "Este resultado é das dimensões que a busca escolheu, e não das do formulário:",
  "No size in the search passes. Your thicknesses were not changed.":
    "Nenhuma combinação da busca atende. As suas espessuras não foram alteradas.",
  "This result is for one of the thickest:": "Este resultado é de uma das mais espessas:",
  "One of the thickest still fails by {check}.": "Uma das mais espessas ainda falha por {check}.",
  Prices: "Preços",
  "Prices for the search": "Preços para a busca",
  "In any one currency. They are kept in this browser. The first ones are only examples.":
    "Em uma mesma moeda. Ficam guardados neste navegador. Os iniciais são apenas exemplos.",
  "This job has a search of its own, whose prices and ranges are in the form.":
    "Este projeto tem a sua própria busca, com os preços e as faixas no formulário.",
  "Concrete, per m³": "Concreto, por m³",
  "Formwork, per m²": "Fôrma, por m²",
  "Steel, per kg": "Aço, por kg",
  "Tendons, per m": "Cabos de protensão, por m",
  "Give a number from 0 to 1000000000, with no mark between thousands.":
    "Informe um número de 0 a 1000000000, sem separador de milhar.",
  "Give at least one price above zero.": "Informe ao menos um preço maior que zero.",
  Save: "Salvar",
  "Use the examples": "Usar os exemplos",
  Close: "Fechar",
});
