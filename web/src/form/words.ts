import { wording } from "../state/language";

export const say = wording({
  Examples: "Exemplos",
  "Other kinds and examples": "Outros tipos e exemplos",
  "The browser's Back button brings back the job that you had.":
    "O botão Voltar do navegador traz de volta o projeto anterior.",
  "Loading…": "Carregando…",
  "Data of the job": "Dados do projeto",
  "Go to the error": "Ir para o erro",
  "More options": "Mais opções",
  "has an error": "contém um erro",
  "Help: {label}": "Ajuda: {label}",
  "Choose…": "Escolha…",
  "{label} (default)": "{label} (padrão)",
  Add: "Adicionar",
  "Add to {label}": "Adicionar a {label}",
  "Remove {label}": "Remover {label}",
  "New name": "Novo nome",
  "Show more ({count} left)": "Mostrar mais (faltam {count})",
  "Not a number": "Não é um número",
  "Write the number alone": "Escreva apenas o número",
  "Write it with no separator between thousands": "Escreva sem separador de milhares",
  "This could be {whole} or {decimal}: write one of those":
    "Pode ser {whole} ou {decimal}: escreva um dos dois",
  "Give a number, or remove this item": "Informe um número, ou remova este item",
  "Give a whole number": "Informe um número inteiro",
  "This number is too large": "Este número é grande demais",
  "This field cannot hold such a value": "Este campo não aceita um valor assim",
  "No such field: remove it": "Este campo não existe: remova-o",
  "Keep only one of these": "Mantenha apenas uma destas opções",
});
