import { test } from "vitest";
import { checkFiles, checkFixture } from "../fixture.js";

test.each([
  ["language", "follows each construct of the language"],
  ["imports", "resolves packages, source folders, scripts and services"],
  ["library", "models the standard library, drivers and clients"],
  ["frameworks", "models the web frameworks and their templates"],
  ["audit", "models sessions, logs and local input for the optional packs"],
])("%s: %s", async (fixture) => {
  await checkFixture(`python/${fixture}`);
});

test("rows of a model share nothing through the declarations of its fields", () =>
  checkFiles({
    "app.py": `
import os
from django.db import models
from flask import request
from caches import Cache

class Order(models.Model):
    channel = models.ForeignKey("Channel")
    cache = Cache()

def rename(order: Order):
    order.channel.name = request.args["name"]
    order.cache.name = request.args["name"]
    os.system(order.channel.name)  # expect: CWE-78

def export(order: Order):
    os.system(order.channel.name)  # expect: none
    os.system(order.cache.name)  # expect: CWE-78
`,
  }));
