const order = async (api) => `/orders/${(await api.list('orders'))[0].id}`;

export default [{ role: 'supplier', path: order, ready: 'supplier-progress h2' }];
