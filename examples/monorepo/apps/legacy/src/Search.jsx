import React from 'react';

export class Search extends React.Component {
  render() {
    return <input ref="query" type="search" />;
  }
}
