const schemas = 'http://schemas.openxmlformats.org'
const main = `${schemas}/spreadsheetml/2006/main`
const relations = `${schemas}/officeDocument/2006/relationships`
const prolog = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'

// Excel's limits.
const mostRows = 1_048_576
const cellPieces = /.{1,16000}/gsu

/** What XML cannot hold is written `_x001B_`, and so is the underscore of text that looks like that. */
function escaped(text: string): string {
  return text
    .replace(
      /_(?=x[\da-f]{4}_)|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu,
      (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
}

/** A last value that is too long for one cell goes on in the next. */
function row(values: string[], number: number): string {
  const cells = [...values.slice(0, -1), ...(values.at(-1)?.match(cellPieces) ?? [])].map((text, column) => {
    const place = column < 26 ? ` r="${String.fromCharCode(65 + column)}${number}"` : ''
    return `<c${place} s="1" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`
  })
  return `<row r="${number}">${cells.join('')}</row>`
}

// Format 49 is Text, so a cell also stays text when it is edited.
const styles = `<styleSheet xmlns="${main}">
<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="2"><xf xfId="0"/><xf xfId="0" numFmtId="49" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`

/** The files that list the sheets, which are written last, when their number is known. */
function listings(sheets: number): Record<string, string> {
  const each = (write: (n: number) => string) =>
    Array.from({ length: sheets }, (_, i) => write(i + 1)).join('')
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${relations}/${type}" Target="${target}"/>`
  const links = (xml: string) =>
    `<Relationships xmlns="${schemas}/package/2006/relationships">${xml}</Relationships>`
  const part = (name: string, type: string) =>
    `<Override PartName="/xl/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`
  return {
    '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
${part('workbook', 'sheet.main')}${part('styles', 'styles')}${each((n) => part(`worksheets/sheet${n}`, 'worksheet'))}
</Types>`,
    '_rels/.rels': links(link('book', 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml': `<workbook xmlns="${main}" xmlns:r="${relations}"><sheets>
${each((n) => `<sheet name="Events ${n}" sheetId="${n}" r:id="rId${n}"/>`)}
</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      each((n) => link(`rId${n}`, 'worksheet', `worksheets/sheet${n}.xml`)) +
        link('styles', 'styles', 'styles.xml'),
    ),
    'xl/styles.xml': styles,
  }
}

/** A workbook in which every cell is text, in pieces. A sheet that is full is followed by another. */
export async function* asWorkbook(
  header: string[],
  batches: AsyncIterable<string[][]>,
  rowsPerSheet = mostRows,
): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate } = await import('fflate')
  const ready: Uint8Array[] = []
  const zip = new Zip((error, piece) => {
    if (error) throw error
    ready.push(piece)
  })
  function addFile(name: string) {
    const file = new ZipDeflate(name, { level: 1 })
    zip.add(file)
    return (xml: string, last = false) => file.push(Buffer.from(xml), last)
  }

  let sheets = 0
  let rows = 0
  function addSheet() {
    const write = addFile(`xl/worksheets/sheet${++sheets}.xml`)
    rows = 1
    write(`${prolog}<worksheet xmlns="${main}"><sheetFormatPr defaultColWidth="30" defaultRowHeight="15"/>`)
    write(`<sheetData>${row(header, rows)}`)
    return write
  }

  const sheetEnd = '</sheetData></worksheet>'
  let write = addSheet()
  for await (const batch of batches) {
    for (const values of batch) {
      if (rows === rowsPerSheet) {
        write(sheetEnd, true)
        write = addSheet()
      }
      write(row(values, ++rows))
    }
    yield Buffer.concat(ready.splice(0))
  }
  write(sheetEnd, true)
  for (const [name, xml] of Object.entries(listings(sheets))) addFile(name)(prolog + xml, true)
  zip.end()
  yield Buffer.concat(ready)
}
