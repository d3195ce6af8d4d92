class Catalogue {
  constructor(pool) {
    this.pool = pool;
  }

  async search({ term, limit }) {
    const statement = `SELECT code, name FROM products WHERE name LIKE '%${term}%' LIMIT ${limit}`;
    const { rows } = await this.pool.query(statement);
    return rows;
  }

  async find(code) {
    const { rows } = await this.pool.query("SELECT code, name FROM products WHERE code = $1", [code]);
    return rows[0];
  }
}

module.exports = { Catalogue };
