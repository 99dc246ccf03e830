import { expect, it } from "vitest";
import { RouteFinder } from "../../src/audit/routes/find.ts";
import { labelOf } from "../../src/audit/routes/route.ts";
import { readSources } from "../../src/audit/static/source-file.ts";
import { defaultConfig } from "../../src/config/load.ts";
import { Snapshot } from "../../src/repo/snapshot.ts";

const NEST = `import { Controller, Get, Post, Delete } from "@nestjs/common";
@Controller("cats")
export class Cats {
  @Get() list() {}
  @Get(":id")
  one() {}
  @Post()
  add() {}
}
@Controller({ path: "dogs" })
export class Dogs {
  @Delete(':id')
  remove() {}
}`;

const DJANGO = {
  "site/urls.py": `from django.urls import include, path
urlpatterns = [
    path("admin/", admin.site.urls),
    path("polls/", include("polls.urls")),
    path("health", health),
]`,
  "polls/urls.py": `urlpatterns = [path("", views.index), path("<int:pk>/vote/", views.vote, name="vote")]`,
};

const SVELTEKIT = {
  "src/routes/(shop)/items/[id]/+server.ts": "export async function GET() {}\nexport const DELETE = () => {};\n",
  "src/routes/+server.js": "export function POST() {}\n",
};

const CHI = `package main
func routes() {
	r := chi.NewRouter()
	r.Get("/ping", ping)
	r.Route("/articles", func(r chi.Router) {
		r.Post("/", create)
		r.Route("/{id}", func(r chi.Router) {
			r.With(auth).Delete("/", remove)
		})
	})
}`;

const AXUM = `fn app() -> Router {
    Router::new()
        .route("/", get(root))
        .route("/users/{id}", get(show).delete(remove))
        .nest("/api", Router::new().route("/jobs", post(start)))
}`;

it.each([
  ["NestJS", { "src/pets.controller.ts": NEST }, ["GET /cats", "GET /cats/:id", "POST /cats", "DELETE /dogs/:id"]],
  ["Django", DJANGO, ["/health", "/polls/", "/polls/<int:pk>/vote/"]],
  ["SvelteKit", SVELTEKIT, ["GET /items/[id]", "DELETE /items/[id]", "POST /"]],
  ["chi", { "main.go": CHI }, ["GET /ping", "POST /articles", "DELETE /articles/{id}"]],
  ["axum", { "src/main.rs": AXUM }, ["GET /", "GET /users/{id}", "DELETE /users/{id}", "POST /api/jobs"]],
])("finds the routes of %s", async (_, files, expected) => {
  const head = new Snapshot(undefined, Object.keys(files), (path) => Buffer.from(files[path]));
  const target = { head, config: defaultConfig() };
  const finder = new RouteFinder(target);
  await readSources(target, head.paths, finder.see);
  expect((await finder.all()).routes.map(labelOf).sort()).toEqual(expected.toSorted());
});
