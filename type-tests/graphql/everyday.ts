// Queries of about 150 characters, such as an application has, for the budget tests and the benchmark.
import { readFileSync } from "node:fs";

export const github = readFileSync(
  new URL("../node_modules/@octokit/graphql-schema/schema.graphql", import.meta.url),
  "utf8",
);

export const githubQueries = [
  "query Issues($owner: String!, $name: String!) { repository(owner: $owner, name: $name) { name issues(first: 10) { nodes { number title createdAt } } } }",
  "query Me($count: Int!) { viewer { login name bio repositories(first: $count, isFork: false) { totalCount nodes { name description stargazerCount } } } }",
  'query Pulls($name: String!) { repository(owner: "nodejs", name: $name) { pullRequests(last: 5, states: [OPEN]) { nodes { title url author { login } } } } }',
  "query Team($login: String!) { organization(login: $login) { name websiteUrl teams(first: 20) { nodes { slug description } pageInfo { hasNextPage } } } }",
  "mutation Star($id: ID!) { addStar(input: { starrableId: $id }) { clientMutationId starrable { id stargazerCount viewerHasStarred } } }",
  "query Followers($login: String!, $after: String) { user(login: $login) { followers(first: 50, after: $after) { edges { cursor node { login avatarUrl } } } } }",
  'query Release($name: String!) { repository(owner: "microsoft", name: $name) { latestRelease { name tagName publishedAt isPrerelease author { login } } } }',
  "query Find($text: String!) { search(query: $text, type: REPOSITORY, first: 10) { repositoryCount nodes { ... on Repository { nameWithOwner forkCount } } } }",
  "query Labels($owner: String!, $name: String!) { repository(owner: $owner, name: $name) { labels(first: 30) { totalCount nodes { id name color } } } }",
  "query Gists($count: Int = 10) { viewer { gists(first: $count, privacy: PUBLIC) { nodes { description updatedAt files { name size } } } } rateLimit { cost } }",
  "mutation Comment($id: ID!, $body: String!) { addComment(input: { subjectId: $id, body: $body }) { commentEdge { node { id body createdAt url } } } }",
];

export const swapiQueries = [
  "query Film($id: ID!) { film(id: $id) { title director releaseDate characterConnection(first: 10) { characters { name birthYear homeworld { name } } } } }",
  "query People($count: Int, $after: String) { allPeople(first: $count, after: $after) { totalCount edges { cursor node { id name height mass gender } } } }",
  "query Planet($id: ID!) { planet(id: $id) { name diameter climates terrains population residentConnection(first: 5) { residents { name eyeColor } } } }",
  "query Ships($count: Int = 20) { allStarships(first: $count) { starships { name model costInCredits hyperdriveRating } pageInfo { hasNextPage endCursor } } }",
  "query Species($id: ID!) { species(id: $id) { name classification language averageLifespan homeworld { name gravity } filmConnection { totalCount } } }",
  "query Vehicle($id: ID) { vehicle(id: $id) { name vehicleClass manufacturers crew passengers pilotConnection(last: 3) { pilots { id name skinColor } } } }",
  "query Films { allFilms { totalCount films { id title episodeID openingCrawl producers planetConnection(first: 3) { planets { name orbitalPeriod } } } } }",
  "query Person($id: ID!) { person(id: $id) { name hairColor species { name designation } starshipConnection { starships { name starshipClass length } } } }",
  "query Any($id: ID!) { node(id: $id) { id ... on Person { name birthYear } ... on Planet { name surfaceWater } ... on Film { title releaseDate } } }",
  "query Worlds($before: String) { allPlanets(last: 10, before: $before) { edges { node { name rotationPeriod edited } } pageInfo { hasPreviousPage } } }",
  "query Fleet($id: ID!, $full: Boolean!) { starship(id: $id) { name cargoCapacity consumables filmConnection @include(if: $full) { films { title } } } }",
];
