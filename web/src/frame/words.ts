import { wording } from "../state/language";

export const say = wording({
  "Go to the result": "Ir para o resultado",
  Language: "Idioma",
  "Copy link": "Copiar link",
  "Link copied": "Link copiado",
  "Link to this job": "Link para este projeto",
  "It holds the whole job, and no key.": "Ele contém todo o projeto, e nenhuma chave.",
  Close: "Fechar",
  "This link is damaged or cut short, so its job was not opened.":
    "Este link está danificado ou incompleto, e o seu projeto não foi aberto.",
  "The server does not answer. The page keeps trying, and your job is safe.":
    "O servidor não responde. A página continua tentando, e o seu projeto está guardado.",
  "This server needs a key": "Este servidor exige uma chave",
  "API key": "Chave de API",
  "Ask whoever runs it. The key is kept only in this tab.":
    "Peça a quem o administra. A chave fica guardada apenas nesta aba.",
  "That key was refused.": "Essa chave foi recusada.",
  Continue: "Continuar",
  "Forget the key": "Esquecer a chave",
  Calculate: "Calcular",
  Cancel: "Cancelar",
  "Waiting for a worker": "Aguardando na fila",
  Calculating: "Calculando",
  "Preparing the result": "Preparando o resultado",
  "{stage}: {done} of {total}": "{stage}: {done} de {total}",
  Cancelled: "Cancelado",
  "Checking the data": "Conferindo os dados",
  "Mend the data to calculate": "Corrija os dados para calcular",
  "It takes about {seconds} s": "Leva cerca de {seconds} s",
  "The result is up to date": "O resultado está atualizado",
  "No result": "Sem resultado",
  Progress: "Andamento",
  "An engineer must check the model and read the warnings before using a result.":
    "Um engenheiro deve conferir o modelo e ler os avisos antes de usar um resultado.",
  "Licences of the libraries": "Licenças das bibliotecas",
});
