const express = require("express");
const { Pool } = require("pg");
const { Catalogue } = require("./lib/catalogue");
const invoiceRoutes = require("./routes/invoices");
const productRoutes = require("./routes/products");

const app = express();
app.set("view engine", "ejs");
app.use(express.json());
app.use("/products", productRoutes(new Catalogue(new Pool())));
app.use("/invoices", invoiceRoutes);
app.listen(3000, "localhost");
