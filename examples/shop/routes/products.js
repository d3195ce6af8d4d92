const { Router } = require("express");

module.exports = function productRoutes(catalogue) {
  const router = Router();

  router.get("/", async (req, res) => {
    const search = { term: req.query.q, limit: Number(req.query.limit ?? 20) };
    const products = await catalogue.search(search);
    res.render("results", { term: search.term, products });
  });

  router.get("/:code", async (req, res) => {
    res.json(await catalogue.find(req.params.code));
  });

  return router;
};
