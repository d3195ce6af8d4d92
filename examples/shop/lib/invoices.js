const { exec, execFile } = require("node:child_process");
const fs = require("node:fs/promises");
const path = require("node:path");

const FOLDER = "/var/shop/invoices";

exports.read = (name) => fs.readFile(path.join(FOLDER, name));

exports.remove = (name) => fs.unlink(path.join(FOLDER, path.basename(name)));

exports.print = (name, printer) => {
  exec(`lpstat -p ${printer}`, (offline) => {
    if (!offline) execFile("lp", ["-d", printer, path.join(FOLDER, path.basename(name))]);
  });
};
