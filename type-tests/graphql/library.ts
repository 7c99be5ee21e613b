/** A schema with every kind of type, for the tests of results and variables. */
export const library = `
schema { query: Root mutation: Desk }
scalar Date
interface Node { id: ID! }
interface Work implements Node { id: ID! title: String creator: Node }
"A printed work."
type Book implements Work & Node {
  id: ID! title: String! creator: Author! pages: Int format: Format! published: Date
}
type Film implements Work & Node { id: ID! title: String creator: Node minutes: Float! basedOn: Book }
type Author implements Node { id: ID! name: String! alive: Boolean works(first: Int = 10): [Work!]! }
union Hit = Book | Author
enum Format { PAPER AUDIO }
input Filter { text: String! formats: [Format!] limit: Int! = 5 not: Filter since: Date }
input Key @oneOf { id: ID isbn: Int }
type Root {
  node(id: ID!): Node
  book(key: Key): Book
  author: Author!
  search(filter: Filter): [Hit]
  shelves: [[Book!]]!
}
type Desk { lend(id: ID!, days: Int! = 7, fee: Float, on: [[Date!]]): Boolean! }
type Feed { returned(formats: [Format!]!): Work! overdue: [Work!]! }
directive @cached(seconds: Int!) on QUERY | FIELD | FRAGMENT_DEFINITION | VARIABLE_DEFINITION
directive @note(text: String) repeatable on FIELD | INLINE_FRAGMENT
extend type Root { works: [Work!]! }
extend schema { subscription: Feed }
extend union Hit = Film
extend enum Format { DIGITAL }
`;

export type Library = typeof library;
