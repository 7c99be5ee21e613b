// A `Database` in the shape that `supabase gen types` writes, with aliases for what it would repeat.
import type { Json } from "./index.ts";

type Table<Row, Relationships = []> = { Row: Row; Insert: Row; Update: Row; Relationships: Relationships };

type Key<Name, Columns, To, IsOneToOne = false> = {
  foreignKeyName: Name;
  columns: Columns;
  isOneToOne: IsOneToOne;
  referencedRelation: To;
  referencedColumns: ["id"];
};

type Settings = { theme: "dark" | "light"; alerts: { email: boolean; limit: number }; note: string | null };
type User = { id: number; name: string; team_id: number | null; settings: Settings | null; initials: string };
type Post = { id: number; title: string; author_id: number; editor_id: number | null; extra: Json };

type Returning<Returns, Options> = { Args: { "": User }; Returns: Returns; SetofOptions: Options };
type PostsOfUser<IsOneToOne, IsSetofReturn, IsNotNullable> = Returning<
  Post[],
  {
    from: "users";
    to: "posts";
    isOneToOne: IsOneToOne;
    isSetofReturn: IsSetofReturn;
    isNotNullable: IsNotNullable;
  }
>;

export type Database = {
  __InternalSupabase: { PostgrestVersion: "13.0.5" };
  public: {
    Tables: {
      teams: Table<{ id: number; name: string; plan: "free" | "paid"; "seat count": number | null }>;
      users: Table<
        User,
        [Key<"users_team_fkey", ["team_id"], "teams">, Key<"users_team_fkey", ["team_id"], "paid_teams">]
      >;
      profiles: Table<{ id: number; bio: string | null }, [Key<"profiles_id_fkey", ["id"], "users", true>]>;
      posts: Table<
        Post,
        [Key<"posts_author_fkey", ["author_id"], "users">, Key<"posts_editor_fkey", ["editor_id"], "users">]
      >;
      comments: Table<
        { id: number; body: string; likes: number; post_id: number; parent_id: number | null },
        [
          Key<"comments_post_fkey", ["post_id"], "posts">,
          Key<"comments_parent_fkey", ["parent_id"], "comments">,
        ]
      >;
      tags: Table<{ id: number; label: string; aliases: string[] }>;
      post_tags: Table<
        { post_id: number; tag_id: number },
        [Key<"post_tags_post_fkey", ["post_id"], "posts">, Key<"post_tags_tag_fkey", ["tag_id"], "tags">]
      >;
    };
    Views: {
      paid_teams: { Row: { id: number | null; name: string | null }; Relationships: [] };
    };
    Functions: {
      initials: { Args: { "": User }; Returns: string };
      signature:
        { Args: { author: User }; Returns: string | null } | { Args: { post: Post }; Returns: number };
      drafts: PostsOfUser<false, true, false>;
      pinned_post: PostsOfUser<true, true, false>;
      first_post: PostsOfUser<true, true, true>;
      last_post: PostsOfUser<true, false, false>;
      karma: Returning<number, { from: "users"; to: ""; isOneToOne: false; isSetofReturn: false }>;
    };
  };
};
