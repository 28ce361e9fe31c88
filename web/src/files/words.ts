import { wording } from "../state/language";

export const say = wording({
  "Open a file": "Abrir arquivo",
  "A job, a spreadsheet of jobs, or an IFC or SAF model":
    "Um projeto, uma planilha de projetos ou um modelo IFC ou SAF",
  "Drop the file to open it": "Solte o arquivo para abri-lo",
  "Opening the file": "Abrindo o arquivo",
  "{name} is open": "{name} foi aberto",
  "The file was not opened": "O arquivo não foi aberto",
  "Nothing on the page has changed.": "Nada mudou na página.",
  "Open one file at a time.": "Abra um arquivo de cada vez.",
  "The browser cannot read it. Is it a folder?": "O navegador não consegue lê-lo. É uma pasta?",
  "It takes {size} MB to send, and this server takes at most {most} MB. Zip an IFC model as .ifczip, or ask for a higher CISTERNA_MAX_REQUEST_MEGABYTES.":
    "O envio ocupa {size} MB, e este servidor aceita no máximo {most} MB. Compacte um modelo IFC como .ifczip, ou peça um CISTERNA_MAX_REQUEST_MEGABYTES maior.",
  "It is too large for this server.": "Ele é grande demais para este servidor.",
  "This server cannot read IFC models. Whoever runs it can add that by installing Cisterna with its “ifc” extra. SAF workbooks open without it.":
    "Este servidor não lê modelos IFC. Quem o administra pode instalar o Cisterna com o extra “ifc”. Planilhas SAF abrem sem ele.",
  "The server gave no reason.": "O servidor não informou o motivo.",
  Close: "Fechar",
  Cancel: "Cancelar",
  Previous: "Anterior",
  Next: "Próxima",
  "{first} to {last} of {total}": "{first} a {last} de {total}",

  "Imported model": "Modelo importado",
  "Set up the design": "Configurar o dimensionamento",
  "To design it, give its liquid, its ground and the rules.":
    "Para dimensioná-lo, informe o líquido, o solo e os critérios.",
  "Notes: {count} of {total} accepted": "Notas: {count} de {total} aceitas",
  "Notes of the import": "Notas da importação",
  "No design passes until you accept each note. Where one matters, mend the model or the job first. In the model’s picture, its number marks every part of that name that was not left out.":
    "Nenhum dimensionamento é aprovado enquanto você não aceitar cada nota. Se alguma for importante, corrija antes o modelo ou o projeto. Na figura do modelo, o número marca todas as peças com esse nome que não foram omitidas.",
  "The import has no notes: nothing was assumed or left out.":
    "A importação não tem notas: nada foi admitido nem omitido.",
  Accept: "Aceitar",
  "Accept note {number}": "Aceitar a nota {number}",
  "And {count} more": "E mais {count}",
  Assumed: "Admitido",
  Implausible: "Implausível",
  "Left out": "Omitido",
  "What became of the model": "O que foi feito do modelo",
  Part: "Parte",
  "In the model": "No modelo",
  "Carried over": "Mantido",
  Simplified: "Simplificado",
  "Walls and slabs": "Paredes e lajes",
  "Beams and columns": "Vigas e pilares",
  "Other elements": "Outros elementos",
  Supports: "Apoios",
  Releases: "Liberações",
  Loads: "Cargas",
  "Load cases": "Casos de carga",
  Combinations: "Combinações",
  "Spaces filled with liquid": "Células com líquido",
  "{name}: {volume} m³, up to the level {level} m": "{name}: {volume} m³, até a cota {level} m",
  "Every closed space is filled, a valve chamber too, unless the setup lists it as dry.":
    "Todo espaço fechado é cheio, inclusive uma câmara de válvulas, salvo se a configuração o indicar como seco.",
  "Levels are the model’s own heights (z). The job is made again from the model, so changes made to its structure in the form are replaced.":
    "As cotas são as do próprio modelo (z). O projeto é refeito a partir do modelo, e as alterações da estrutura feitas no formulário são substituídas.",
  "This browser does not have the model or its setup. Choose the model’s file:":
    "Este navegador não tem o modelo nem a sua configuração. Escolha o arquivo do modelo:",
  "Choose the model’s file.": "Escolha o arquivo do modelo.",
  "Mend the marked fields.": "Corrija os campos indicados.",
  "Reading the model": "Lendo o modelo",
  Apply: "Aplicar",

  "Spreadsheet of jobs": "Planilha de projetos",
  "Close the spreadsheet": "Fechar a planilha",
  "Run all rows": "Calcular todas as linhas",
  "Stop the rows": "Parar o cálculo",
  "Rows run": "Linhas calculadas",
  "Running: {done} of {total}": "Calculando: {done} de {total}",
  "Finished: {done} of {total}": "Concluído: {done} de {total}",
  "Stopped at {done} of {total}": "Interrompido em {done} de {total}",
  Cancelling: "Cancelando",
  Results: "Resultados",
  results: "resultados",
  "The server no longer has them. Run the rows again.":
    "O servidor já não os tem. Calcule as linhas de novo.",
  "Rows to show": "Linhas a mostrar",
  All: "Todas",
  Rows: "Linhas",
  Row: "Linha",
  Job: "Projeto",
  Outcome: "Situação",
  Utilisation: "Uso",
  Open: "Abrir",
  "Open row {number}": "Abrir a linha {number}",
  "Warnings: {count}": "Avisos: {count}",
  Passes: "Atende",
  Fails: "Não atende",
  Incomplete: "Incompleto",
  "Analysis only": "Somente análise",
  "No verdict": "Sem veredito",
  Error: "Erro",
  "Not run": "Não calculada",
  "The form and the result below are of one job. Changes there leave these rows as they are.":
    "O formulário e o resultado abaixo são de um só projeto. Alterá-lo não muda estas linhas.",

  Download: "Baixar",
  Report: "Memória de cálculo",
  report: "memoria",
  Drawings: "Desenhos",
  drawings: "desenhos",
  "Bar schedule": "Tabela de aço",
  schedule: "tabela-de-aco",
  "Job file": "Arquivo do projeto",
  "Preparing the file": "Preparando o arquivo",
  Stop: "Parar",
  "Stop preparing the file": "Parar de preparar o arquivo",
  "It was saved as typed, in JSON, and opens only once its mistakes are mended.":
    "Foi salvo como digitado, em JSON, e só abre depois de corrigidos os erros.",
  "The server does not answer, so it was saved in JSON.":
    "O servidor não responde, por isso foi salvo em JSON.",
  "The job has changed. Its report, drawings and schedule need a new result.":
    "O projeto mudou. A memória, os desenhos e a tabela de aço precisam de um novo resultado.",
  "The report, the drawings and the schedule need a result.":
    "A memória, os desenhos e a tabela de aço precisam de um resultado.",
  "Drawings and a schedule need bars, and this job asks for no design of a whole structure.":
    "Desenhos e tabela de aço exigem armaduras, e este projeto não pede o dimensionamento de uma estrutura inteira.",
  "The design gave no bars to draw. The verdict says why.":
    "O dimensionamento não gerou armaduras. O veredito diz por quê.",
});
