const { Router } = require("express");
const invoices = require("../lib/invoices");

const router = Router();

router.get("/", async (req, res) => {
  res.type("pdf").send(await invoices.read(req.query.name));
});

router.delete("/", async (req, res) => {
  await invoices.remove(req.query.name);
  res.sendStatus(204);
});

router.post("/print", (req, res) => {
  const { printer, name } = req.body;
  invoices.print(name, printer);
  res.sendStatus(202);
});

module.exports = router;
