// Descriptions are doc comments, so that editors show them and no bundle carries them.
import { readFileSync } from 'node:fs'
import ts from 'typescript'

export interface Description {
  /** The comment's first paragraph. Later ones are for editors only. */
  text: string
  /** From `@default`, for a default that the schema does not state. */
  usual?: string
  /** From `@see`: a page of the manual, as a path from the repository's root. */
  see?: string
}

export interface Comments {
  description?: Description
  /** A line comment above the property. */
  heading?: string
}

export function parseDescription(comment: string): Description | undefined {
  const body = comment.slice(3, -2).replace(/^ *\* ?/gm, '')
  const [prose = '', ...tags] = body.split(/(?<=^|\s)@(?=default |see )/)
  const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim()
  const tag = (name: string) =>
    tags
      .map(oneLine)
      .find((each) => each.startsWith(name))
      ?.slice(name.length)
  const text = oneLine(prose.trim().split('\n\n')[0] ?? '')
  return text ? { text, usual: tag('default '), see: tag('see ') } : undefined
}

function commentsOn(property: ts.Node, source: string): Comments {
  const ranges = ts.getLeadingCommentRanges(source, property.pos) ?? []
  const comments = ranges.map(({ pos, end }) => source.slice(pos, end))
  const doc = comments.findLast((comment) => comment.startsWith('/**'))
  return {
    description: doc ? parseDescription(doc) : undefined,
    heading: comments.find((comment) => comment.startsWith('// '))?.slice(3),
  }
}

function objectLiterals(file: string): Map<string, Comments>[] {
  const source = readFileSync(file, 'utf8')
  const found: Map<string, Comments>[] = []
  const visit = (node: ts.Node): void => {
    if (ts.isObjectLiteralExpression(node)) {
      const named = node.properties.flatMap((property) =>
        property.name && 'text' in property.name
          ? [[property.name.text, commentsOn(property, source)] as const]
          : [],
      )
      found.push(new Map(named))
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest))
  return found
}

/**
 * Finds the comments on a property of an object that these files build. Asking the type checker would
 * take many seconds, so it takes the largest literal whose properties all belong to that object.
 */
export function commentsIn(files: string[]) {
  const literals = files.flatMap(objectLiterals).sort((a, b) => b.size - a.size)
  return (object: object, name: string): Comments =>
    literals
      .filter((literal) => [...literal.keys()].every((key) => Object.hasOwn(object, key)))
      .map((literal) => literal.get(name))
      .find((comments) => comments?.description || comments?.heading) ?? {}
}
