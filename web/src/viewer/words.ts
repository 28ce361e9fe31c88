import { wording } from "../state/language";

export const say = wording({
  "3D view": "Vista 3D",
  "What to show": "O que mostrar",
  Model: "Modelo",
  Contours: "Esforços",
  Deformed: "Deformada",
  Utilisation: "Aproveitamento",
  "The job as it stands has no such result": "O projeto atual não tem esse resultado",
  "Cut open": "Em corte",
  Case: "Caso",
  Quantity: "Grandeza",
  "Picture of the structure": "Imagem da estrutura",
  "Drag or use the arrows to turn, with Shift to move. Ctrl + wheel, + and − zoom.":
    "Arraste ou use as setas para girar, com Shift para mover. Zoom: Ctrl + roda, + e −.",
  "Zoom in": "Aproximar",
  "Zoom out": "Afastar",
  "Reset the view": "Restaurar a vista",
  "This browser cannot draw in 3D, since WebGL is off or missing. All else works.":
    "Este navegador não desenha em 3D, pois o WebGL está desligado ou ausente. O restante funciona.",
  "normal towards you": "normal voltada para você",
  "normal away from you": "normal voltada para o outro lado",
  Legend: "Legenda",
  Concrete: "Concreto",
  "Other material": "Outro material",
  Liquid: "Líquido",
  Ground: "Solo",
  "Water table": "Lençol freático",
  Supports: "Apoios",
  Tendons: "Cabos",
  Dimensions: "Dimensões",
  "The picture appears once the data are sound.": "A imagem aparece quando os dados forem válidos.",
  "The picture is of the last data that were sound.": "A imagem é dos últimos dados válidos.",
  "Fetching this case…": "Buscando este caso…",
  "This case could not be fetched.": "Não foi possível buscar este caso.",
  "Max. {value} in {part}.": "Máx. {value} em {part}.",
  "Min. {value} in {part}.": "Mín. {value} em {part}.",
  "The result does not give this quantity for: {parts}.":
    "O resultado não fornece esta grandeza para: {parts}.",
  "Max.": "Máx.",
  "Min.": "Mín.",
  "By part": "Por elemento",
  Part: "Elemento",
  "Movements × {scale}.": "Deslocamentos × {scale}.",
  "A uniform settlement of {settlement} mm is left out of the shape.":
    "Um recalque uniforme de {settlement} mm foi descontado da deformada.",
  "Nodes beyond a part's extremes, as at singular points, are shown at the extreme.":
    "Nós além dos extremos de um elemento, como em pontos singulares, aparecem com o valor extremo.",
  fails: "não atende",
  "Not checked": "Não verificado",
  "Highest: {zone}.": "Maior: {zone}.",
  "Each zone shows its worst check, and its extent is schematic.":
    "Cada zona mostra a sua pior verificação, e a sua extensão é esquemática.",
  "Checks of the whole structure, such as flotation, are only in the verdict.":
    "As verificações globais, como a de flutuação, constam apenas do veredito.",
});
