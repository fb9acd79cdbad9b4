export interface Identity {
  name: string;
  email: string;
}

export const BOT: Identity = {
  name: "github-actions[bot]",
  email: "41898282+github-actions[bot]@users.noreply.github.com",
};
