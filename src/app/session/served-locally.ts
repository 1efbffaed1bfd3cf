/** Whether the page comes from the user's own machine, as it does after `npm start`. */
export const isServedLocally = (): boolean => ['127.0.0.1', 'localhost'].includes(location.hostname);
